import type { Template } from '../template';

export const templates: readonly Template[] = [];
