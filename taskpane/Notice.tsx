import { makeStyles, MessageBar, MessageBarBody } from '@fluentui/react-components';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

const useStyles = makeStyles({ body: { overflowWrap: 'anywhere' } });

/** In a short pane the answer to a click may fall below the fold, so it scrolls into view. */
export function Notice({
  intent,
  children,
}: {
  intent: 'success' | 'error' | 'warning' | 'info';
  children: ReactNode;
}): ReactElement {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => void bar.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <MessageBar ref={bar} intent={intent} layout="multiline" role={intent === 'error' ? 'alert' : 'status'}>
      <MessageBarBody className={useStyles().body}>{children}</MessageBarBody>
    </MessageBar>
  );
}
