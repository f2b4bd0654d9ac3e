// One lane for each federate, along an axis of logical time.
import { formatTime, isFinal, label, svg } from './dom.js';

const LANE = 28;
const TOP = 22;
const LEFT = 170;
const RIGHT = 150;

/** Covers every federate's time and bound. A request far beyond them would squeeze them into a point, so it runs off the edge. */
function range(federates) {
  const known = federates.flatMap(each => [each.time, each.request ? null : each.bound]).filter(time => time !== null && !isFinal(time));
  const low = known.length ? Math.min(...known) : 0;
  const high = Math.max(low, ...known);
  const near = federates.map(each => each.request?.time).filter(time => time <= high + 5 * (high - low || Infinity) && !isFinal(time));
  const span = Math.max(high, ...near) - low || Math.max(1, low * 1e-9);
  return [low - span * 0.04, low + span * 1.04];
}

function ticks([low, high]) {
  const rough = (high - low) / 8;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: 10 }, (_, i) => Number(((first + i) * step).toPrecision(15))).filter(time => time >= 0 && time <= high);
}

function lane(federate, y, x, blocks, width) {
  const { time, lookahead, request } = federate;
  const managed = federate.regulating || federate.constrained;
  const state = blocks ? `blocker, ${Math.floor(federate.seconds)} s` : request ? `wants ${formatTime(request.time)}` : managed ? '' : 'not time-managed';
  return svg('g', { class: blocks ? 'lane culprit' : 'lane' },
    label(federate.name, 20, { x: 0, y: y + 4 }),
    svg('line', { class: 'grid', x1: LEFT, x2: width - RIGHT, y1: y, y2: y }),
    lookahead !== null && svg('rect', { class: 'lookahead', x: x(time), width: x(time + lookahead) - x(time), y: y - 7, height: 14 }),
    request && [
      svg('line', { class: 'wish', x1: x(time), x2: x(request.time), y1: y, y2: y }),
      svg('circle', { class: 'target', cx: x(request.time), cy: y, r: 5 })],
    managed && svg('circle', { class: 'now', cx: x(time), cy: y, r: 6 }, svg('title', {}, `time ${formatTime(time)}`)),
    label(state, 20, { x: width - RIGHT + 14, y: y + 4, class: 'faint' }));
}

function legend(y) {
  const text = (x, words) => svg('text', { class: 'faint', x: LEFT + x, y: y + 4 }, words);
  return svg('g', { class: 'lane' },
    svg('circle', { class: 'now', cx: LEFT + 6, cy: y, r: 5 }), text(16, 'time'),
    svg('rect', { class: 'lookahead', x: LEFT + 66, y: y - 6, width: 20, height: 12 }), text(92, 'lookahead'),
    svg('circle', { class: 'target', cx: LEFT + 182, cy: y, r: 4 }), text(193, 'request'),
    svg('line', { class: 'limit', x1: LEFT + 264, x2: LEFT + 264, y1: y - 7, y2: y + 7 }), text(272, 'the blocker’s bound'));
}

export function timeline(federates, blockers, width) {
  const managed = federates.filter(each => each.regulating || each.constrained);
  const [low, high] = range(managed);
  const x = time => LEFT + Math.max(0, Math.min(1, (time - low) / (high - low))) * (width - LEFT - RIGHT);
  const bottom = TOP + federates.length * LANE;
  const across = (time, kind) => svg('line', { class: kind, x1: x(time), x2: x(time), y1: TOP - 4, y2: bottom });
  return svg('svg', { width, height: bottom + 26, role: 'img', 'aria-label': 'Logical time of each federate' },
    ticks([low, high]).flatMap(time => [across(time, 'grid'), svg('text', { class: 'faint', x: x(time), y: 12, 'text-anchor': 'middle' }, String(time))]),
    federates.filter(each => blockers.has(each.name) && each.bound !== null).map(each => across(each.bound, 'limit')),
    federates.map((each, i) => lane(each, TOP + (i + 0.5) * LANE, x, blockers.has(each.name), width)),
    legend(bottom + 15));
}
