// Loaded with --require, it makes a program's last line its peak memory in MB.
const { existsSync, readFileSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

const STATUS = '/proc/self/status';

/** On Linux, maxRSS starts from the memory of the process that started this one. */
const peakInKilobytes = () =>
  existsSync(STATUS) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]) : process.resourceUsage().maxRSS;

if (isMainThread) process.on('exit', () => console.log(peakInKilobytes() / 1024));
