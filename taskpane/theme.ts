import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from '@fluentui/react-components';
import { createContext, useSyncExternalStore } from 'react';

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

/** Fluent's own choice of shades would leave links too faint on its dark grey. */
export const DARK_THEME: Theme = {
  ...createDarkTheme(NAVY),
  colorBrandBackground: NAVY[90],
  colorBrandBackgroundHover: NAVY[80],
  colorBrandForeground1: NAVY[130],
  colorBrandForeground2: NAVY[140],
  colorBrandForegroundLink: NAVY[130],
  colorBrandForegroundLinkHover: NAVY[150],
  colorBrandForegroundLinkPressed: NAVY[140],
  colorCompoundBrandStroke: NAVY[120],
};

export const IsDark = createContext(false);

const SYSTEM_IS_DARK = '(prefers-color-scheme: dark)';

/** Excel tells of no change of theme, so it is asked again whenever the user comes back to the pane. */
function watchTheme(onChange: () => void): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  window.matchMedia(SYSTEM_IS_DARK).addEventListener('change', onChange, { signal });
  window.addEventListener('focus', onChange, { signal });
  document.documentElement.addEventListener('pointerenter', onChange, { signal });
  return () => watching.abort();
}

/** The host's theme if it has one, or else the system's. */
export function useIsDark(isHostDark?: () => boolean | undefined): boolean {
  return useSyncExternalStore(watchTheme, () => isHostDark?.() ?? window.matchMedia(SYSTEM_IS_DARK).matches);
}
