export { eligible, roll, runoff } from './stock';
export { flat, ratio, simplified, surplus } from './surplus';
