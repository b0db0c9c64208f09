import { useRef, type ReactElement } from 'react';
import { TaskButton } from '../TaskButton';
import type { Task } from '../useTask';

interface FileButtonProps {
  task: Task<unknown>;
  accept: string;
  onFile(file: File): void;
  children: string;
}

export function FileButton({ task, accept, onFile, children }: FileButtonProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <TaskButton task={task} appearance="secondary" canCancel onClick={() => picker.current?.click()}>
        {children}
      </TaskButton>
      <input
        ref={picker}
        type="file"
        hidden
        accept={accept}
        aria-label={children}
        onChange={({ target }) => {
          if (target.files?.length) onFile(target.files[0]);
          target.value = '';
        }}
      />
    </>
  );
}
