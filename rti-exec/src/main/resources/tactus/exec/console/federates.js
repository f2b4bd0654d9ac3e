// The waits, the table of federates, and the charts of rates.
import { count, formatRate, formatTime, html, svg } from './dom.js';

const MOST_WAITS = 20;
export const RATE_SAMPLES = 120;

/** In a healthy federation someone is always waiting for an instant, which is no news. */
export const lastingWaits = federation =>
  federation.waits.filter(wait => wait.seconds >= 1 || wait.kind !== 'time').sort((one, other) => other.overdue - one.overdue);

export function waitNotices(waits) {
  const notices = waits.slice(0, MOST_WAITS).map(wait =>
    html('p', { class: wait.overdue ? 'notice stalled' : 'notice' }, html('b', {}, wait.overdue ? 'Stalled' : 'Waiting'), wait.explanation));
  return waits.length > MOST_WAITS ? [...notices, html('p', { class: 'faint' }, `And ${count(waits.length - MOST_WAITS, 'more wait')}.`)] : notices;
}

export function federateRow(federate, blocks) {
  const { name, handle, request, queues, rates } = federate;
  const text = (...children) => html('td', { class: 'text' }, ...children);
  const figures = (...values) => values.map(value => html('td', {}, value));
  return html('tr', { class: blocks ? 'culprit' : '' },
    text(name),
    text(federate.host, federate.trouble && html('div', { class: 'trouble' }, `Its connection ${federate.trouble}`)),
    figures(...[federate.time, federate.lookahead, federate.galt].map(formatTime)),
    text(request ? `${request.service} ${formatTime(request.time)}` : '–'),
    figures(`${queues.timestampOrder} / ${queues.receiveOrder}`, ...[rates.sent, rates.received, rates.grants, federate.counts.dropped].map(formatRate)),
    html('td', {}, html('button', { class: blocks ? 'danger' : '', 'data-name': name, 'data-handle': handle, 'aria-label': `Evict ${name}` }, 'Evict…')));
}

export function rateCharts(history) {
  return [['sent', 'Messages sent'], ['received', 'Messages received'], ['grants', 'Grants']].map(([key, title]) => {
    const values = history.map(sample => sample[key]);
    const peak = Math.max(...values);
    const points = values.map((value, i) => `${RATE_SAMPLES - values.length + i},${38 - 36 * value / (peak || 1)}`);
    return html('div', { class: 'card' }, `${title}: ${formatRate(values.at(-1))}/s`, html('small', {}, `peak ${formatRate(peak)}`),
      svg('svg', { width: '100%', height: 40, viewBox: `0 0 ${RATE_SAMPLES} 40`, preserveAspectRatio: 'none' },
        svg('polyline', { class: 'spark', points: points.join(' '), 'vector-effect': 'non-scaling-stroke' })));
  });
}
