import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { KeyboardEvent, ReactElement } from 'react';

const useStyles = makeStyles({
  tabs: {
    display: 'flex',
    flexWrap: 'wrap',
    gap: tokens.spacingHorizontalXXS,
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  tab: {
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    border: '1px solid transparent',
    borderRadius: tokens.borderRadiusMedium,
    font: 'inherit',
    fontSize: '13px',
    cursor: 'pointer',
    color: tokens.colorNeutralForeground2,
    backgroundColor: 'transparent',
    ':hover': { backgroundColor: tokens.colorNeutralBackground2Hover },
    ':focus-visible': { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: '1px' },
  },
  selected: {
    color: tokens.colorNeutralForegroundOnBrand,
    backgroundColor: tokens.colorBrandBackground,
    ':hover': { backgroundColor: tokens.colorBrandBackground },
    '@media (forced-colors: active)': { textDecorationLine: 'underline' },
  },
});

interface TabsProps {
  tabs: readonly (readonly [id: string, label: string])[];
  selected: string;
  onSelect(id: string): void;
}

/** Fluent's tab list does not wrap, and adds hidden stops for the focus that fail accessibility checks. */
export function Tabs({ tabs, selected, onSelect }: TabsProps): ReactElement {
  const styles = useStyles();
  function move(event: KeyboardEvent<HTMLElement>): void {
    const at = tabs.findIndex(([id]) => id === selected);
    const targets: Partial<Record<string, number>> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onSelect(tabs[index][0]);
    event.currentTarget.querySelectorAll('button')[index].focus();
  }
  return (
    <div role="tablist" className={styles.tabs} onKeyDown={move}>
      {tabs.map(([id, label]) => (
        <button
          key={id}
          role="tab"
          id={`tab-${id}`}
          aria-controls={`page-${id}`}
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          className={mergeClasses(styles.tab, id === selected && styles.selected)}
          onClick={() => onSelect(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
