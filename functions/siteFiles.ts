import { FRENCH } from './french';
import { ENGLISH, functionsMetadata } from './metadata';
import { helpFiles } from './site';

/** What the site at `address` derives from the declarations. The manifest chooses the metadata by Office's language. */
export function siteFiles(address: string): Record<string, string> {
  return {
    'functions.json': JSON.stringify(functionsMetadata(ENGLISH, address)),
    'functions.fr.json': JSON.stringify(functionsMetadata(FRENCH, address)),
    ...helpFiles(),
  };
}
