import { Button, Spinner, type ButtonProps } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { say } from './language';
import { Notice } from './Notice';
import type { Task } from './useTask';

interface TaskButtonProps extends Pick<ButtonProps, 'appearance' | 'size' | 'className' | 'aria-label'> {
  task: Task<unknown>;
  onClick(): void;
  isDisabled?: boolean;
  /** While the task runs, the same button cancels it, and so keeps the focus. */
  canCancel?: boolean;
  children: string;
}

export function TaskButton({
  task,
  onClick,
  isDisabled,
  canCancel,
  children,
  appearance = 'primary',
  ...rest
}: TaskButtonProps): ReactElement {
  const isCancel = task.isBusy && canCancel;
  return (
    <Button
      {...rest}
      appearance={isCancel ? 'secondary' : appearance}
      icon={task.isBusy ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
      disabledFocusable={task.isBusy ? !canCancel : isDisabled}
      onClick={isCancel ? task.cancel : onClick}
    >
      {isCancel ? say('Cancel', 'Annuler') : children}
    </Button>
  );
}

/** Why a task gave nothing, if it did not. */
export function TaskProblem({ task, cancelled }: { task: Task<unknown>; cancelled?: string }): ReactElement | null {
  if (task.problem) return <Notice intent="error">{task.problem}</Notice>;
  if (!task.isCancelled) return null;
  return (
    <Notice intent="info">{cancelled ?? say('Cancelled. Nothing was written.', 'Annulé. Rien n’a été écrit.')}</Notice>
  );
}
