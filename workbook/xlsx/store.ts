/** Where Excel is to look for the add-in when it opens a workbook. */
export interface Store {
  storeType: 'Registry' | 'EXCatalog' | 'FileSystem' | 'OMEX';
  store: string;
  id: string;
}

/** The Id in manifest.xml. */
export const ADD_IN_ID = 'b7a1f6d2-4c3e-4e8a-9d15-6f0c2a8e51c4';

export const SIDELOADED: Store = { storeType: 'Registry', store: 'developer', id: ADD_IN_ID };

export const STORE_CHOICES =
  'developer (sideloaded), admin (Microsoft 365 admin center), a \\\\server\\share, or a Marketplace id such as WA200001234';

export function parseStore(text: string): Store | undefined {
  if (/^(developer|registry|sideload)$/i.test(text)) return SIDELOADED;
  if (/^(admin|excatalog)$/i.test(text)) return { storeType: 'EXCatalog', store: 'EXCatalog', id: ADD_IN_ID };
  if (/^\\\\[^\\]+\\./.test(text)) return { storeType: 'FileSystem', store: text, id: ADD_IN_ID };
  return /^wa\d+$/i.test(text) ? { storeType: 'OMEX', store: 'en-US', id: text.toLowerCase() } : undefined;
}
