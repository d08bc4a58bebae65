// Asks Strudel about patterns. Run as: node strudel.mjs FOLDER, where npm has installed it.
//
// It reads a JSON list of jobs, each with an `expression` in which m(text) is mini-notation, and prints
// a list of answers. With `cycles`, an answer is the [start, length, value] of the events that begin
// in each, or null if Strudel refuses. With `repeats`, it is the seconds that one cycle takes.
import fs from 'fs';
import path from 'path';
import { pathToFileURL } from 'url';

const print = console.log;
console.log = console.warn = () => {};
const load = (name) =>
  import(pathToFileURL(path.resolve(process.argv[2], 'node_modules/@strudel', name, 'dist/index.mjs')));
const core = await load('core');
const { mini, miniAllStrings } = await load('mini');
await load('tonal');
miniAllStrings();

const names = Object.keys(core).filter((name) => /^[a-z]\w*$/i.test(name) && !['m', 'default'].includes(name));
const evaluate = (text) => new Function('m', ...names, `return ${text}`)(mini, ...names.map((name) => core[name]));
const plain = (value) => (Array.isArray(value) ? value.flat(9).join(':') : value);

// Not queryArc, which hides an error as silence.
const onsets = (pattern, cycle) =>
  pattern.query(new core.State(new core.TimeSpan(cycle, cycle + 1), { _cps: 1 })).filter((hap) => hap.hasOnset());

function events(pattern, cycles) {
  return cycles.map((cycle) =>
    onsets(pattern, cycle).map(({ whole, value }) => [
      whole.begin.sub(cycle).valueOf(),
      whole.end.sub(whole.begin).valueOf(),
      plain(value),
    ]),
  );
}

function seconds(pattern, repeats) {
  let best = Infinity;
  for (let round = 0; round < 5; round++) {
    const began = performance.now();
    for (let cycle = 0; cycle < repeats; cycle++) onsets(pattern, cycle);
    best = Math.min(best, performance.now() - began);
  }
  return best / repeats / 1000;
}

function answer({ expression, cycles, repeats }) {
  try {
    const pattern = evaluate(expression);
    return repeats ? seconds(pattern, repeats) : events(pattern, cycles);
  } catch {
    return null;
  }
}

print(JSON.stringify(JSON.parse(fs.readFileSync(0, 'utf8')).map(answer)));
