import { Field, Input, Textarea } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Signature } from '../../workbook/audit/format';
import { say } from '../language';

export const NO_SIGNATURE: Signature = { by: '', reason: '' };

export const isSigned = ({ by, reason }: Signature): boolean => by.trim() !== '' && reason.trim() !== '';

export function SignatureFields({
  signature,
  onChange,
}: {
  signature: Signature;
  onChange(signature: Signature): void;
}): ReactElement {
  return (
    <>
      <Field label={say('Your name', 'Votre nom')} required>
        <Input
          autoComplete="name"
          value={signature.by}
          onChange={(_, { value }) => onChange({ ...signature, by: value })}
        />
      </Field>
      <Field label={say('Reason', 'Motif')} required>
        <Textarea value={signature.reason} onChange={(_, { value }) => onChange({ ...signature, reason: value })} />
      </Field>
    </>
  );
}
