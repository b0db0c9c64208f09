import { makeStyles, tokens } from '@fluentui/react-components';

const column = { display: 'flex', flexDirection: 'column', minWidth: 0 } as const;
const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

/** The look that the pages share. */
export const useLayout = makeStyles({
  stack: { ...column, gap: tokens.spacingVerticalS },
  section: { ...column, gap: tokens.spacingVerticalS, paddingTop: tokens.spacingVerticalM, borderTop: RULE },
  card: {
    ...column,
    gap: tokens.spacingVerticalXS,
    padding: tokens.spacingHorizontalM,
    border: RULE,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  spread: { display: 'flex', justifyContent: 'space-between', alignItems: 'center', gap: tokens.spacingHorizontalS },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: tokens.spacingHorizontalS },
  fixed: { flexShrink: 0, overflowWrap: 'normal' },
  title: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  list: {
    ...column,
    gap: tokens.spacingVerticalS,
    margin: 0,
    padding: 0,
    listStyleType: 'none',
    ':empty': { display: 'none' },
  },
  quiet: {
    display: 'block',
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
  },
  code: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
  control: {
    width: '100%',
    minWidth: 0,
    '& select': { width: '100%', textOverflow: 'ellipsis' },
    '& input': { minWidth: 0, width: '100%' },
  },
  unseen: { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' },
});
