import { createLightTheme, type BrandVariants, type Theme } from '@fluentui/react-components';

const NAVY: BrandVariants = {
  10: '#050B14',
  20: '#0A1526',
  30: '#0F2038',
  40: '#152B4A',
  50: '#1A345A',
  60: '#1F3A5F',
  70: '#244877',
  80: '#2A5690',
  90: '#3F69A3',
  100: '#567CB2',
  110: '#6E90C0',
  120: '#88A4CD',
  130: '#A2B9DA',
  140: '#BCCDE6',
  150: '#D3DFF0',
  160: '#E8F0FA',
};

export const THEME: Theme = createLightTheme(NAVY);
