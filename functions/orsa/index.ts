export { compare } from './compare';
export { paths, restate } from './paths';
export { fingerprint, project, study } from './study';
