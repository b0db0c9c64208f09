import { Badge, Field, Input, Select } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { addressOf, reference } from '../../workbook/address';
import { REGISTER_SHEET, registerIn, UNCHANGED, type RegisterEntry } from '../../workbook/audit/register';
import { registerTyped, TYPED_KINDS, type TypedEntry } from '../../workbook/audit/typed';
import { settledBook } from '../../workbook/settled';
import { CellLink } from '../CellLink';
import type { PageProps } from '../host';
import { say, type Phrase } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { usePolled, useSelection } from '../usePolled';
import { useTask } from '../useTask';
import { AddressLink, Listing } from './Listing';
import { isSigned, NO_SIGNATURE, SignatureFields } from './SignatureFields';

const KINDS: Readonly<Record<TypedEntry['kind'], Phrase>> = {
  assumption: ['Assumption', 'Hypothèse'],
  'expert adjustment': ['Expert adjustment', 'Ajustement à dire d’expert'],
};

/** In ms. */
const REFRESH = 2000;

function Entries({ workbook, isShown }: PageProps): ReactElement {
  const layout = useLayout();
  const entries = usePolled<RegisterEntry[] | string>(
    workbook,
    async () => registerIn(await workbook.snapshot([REGISTER_SHEET])).entries.toReversed(),
    isShown && REFRESH,
    messageOf,
  );
  if (typeof entries === 'string') return <p className={layout.quiet}>{entries}</p>;
  return (
    <Listing title={say('In the register', 'Au registre')} items={entries ?? []}>
      {({ name, status, kind, referenceDate, file, by, reason, range }) => (
        <>
          <div className={layout.spread}>
            <AddressLink workbook={workbook} address={range}>
              {name}
            </AddressLink>
            <Badge className={layout.fixed} appearance="filled" color={status === UNCHANGED ? 'success' : 'danger'}>
              {status}
            </Badge>
          </div>
          <span className={layout.quiet}>{[kind, referenceDate, file, by, reason].filter(Boolean).join(' · ')}</span>
        </>
      )}
    </Listing>
  );
}

export function Register(props: PageProps): ReactElement {
  const { workbook, isShown } = props;
  const layout = useLayout();
  const selection = useSelection(workbook, isShown);
  const [name, setName] = useState('');
  const [kind, setKind] = useState<TypedEntry['kind']>('assumption');
  const [signature, setSignature] = useState(NO_SIGNATURE);
  const task = useTask<{ range: string }>(workbook);

  // Cells that have a name go by it.
  useEffect(() => {
    if (!selection) return;
    const isOfSelection = ({ refersTo }: { refersTo: string }): boolean =>
      refersTo === reference(selection.sheet, selection.area);
    workbook.names().then(
      (names) =>
        setName((typed) => names.find(isOfSelection)?.name ?? (names.some((each) => each.name === typed) ? '' : typed)),
      () => {},
    );
  }, [workbook, selection]);

  async function add(signal: AbortSignal): Promise<{ range: string }> {
    const entry = { ...signature, name: name.trim(), kind, selection: await workbook.selection() };
    const added = await registerTyped(
      workbook,
      await settledBook(workbook, { scope: 'changed', signal }),
      entry,
      new Date(),
    );
    setSignature((now) => ({ ...now, reason: '' }));
    return added;
  }

  return (
    <>
      <Field
        label={say('Name of the selected cells', 'Nom des cellules sélectionnées')}
        hint={selection && addressOf(selection)}
        required
      >
        <Input spellCheck={false} autoComplete="off" value={name} onChange={(_, { value }) => setName(value)} />
      </Field>
      <Field label={say('Kind', 'Nature')}>
        <Select
          className={layout.control}
          value={kind}
          onChange={({ target }) => setKind(TYPED_KINDS[target.selectedIndex])}
        >
          {TYPED_KINDS.map((each) => (
            <option key={each} value={each}>
              {say(...KINDS[each])}
            </option>
          ))}
        </Select>
      </Field>
      <SignatureFields signature={signature} onChange={setSignature} />
      <TaskButton
        task={task}
        canCancel
        isDisabled={name.trim() === '' || !isSigned(signature)}
        onClick={() => task.start(add)}
      >
        {say('Register these cells', 'Inscrire ces cellules')}
      </TaskButton>
      <TaskProblem task={task} />
      {task.outcome && (
        <Notice intent="success">
          <AddressLink workbook={workbook} address={task.outcome.range} />{' '}
          {say('is now watched on', 'est désormais suivi sur')} <CellLink workbook={workbook} to={REGISTER_SHEET} />.
        </Notice>
      )}
      <Entries {...props} />
    </>
  );
}
