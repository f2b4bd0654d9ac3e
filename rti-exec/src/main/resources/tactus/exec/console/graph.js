// Publishers, classes and subscribers in three columns.
import { html, label, svg } from './dom.js';

const ROW = 32;
const TOP = 30;

const unique = values => [...new Set(values)].sort();

export function graph(declarations, width) {
  if (!declarations.length) {
    return html('p', { class: 'faint' }, 'No federate publishes or subscribes yet.');
  }
  const published = declarations.filter(each => each.publishes);
  const subscribed = declarations.filter(each => !each.publishes);
  const names = [published.map(each => each.federate), declarations.map(each => each.className), subscribed.map(each => each.federate)].map(unique);
  const rows = Math.max(...names.map(column => column.length));
  const [publishers, classes, subscribers] = [[0.001, 0.18], [0.33, 0.34], [0.819, 0.18]].map(([left, share], i) =>
    ({ left: left * width, width: share * width, y: name => TOP + (names[i].indexOf(name) + 0.5) * ROW * rows / names[i].length }));

  // A subscriber to a class also gets what is published as any of its subclasses.
  const ancestors = new Map(published.map(each => [each.className, each.ancestors]));
  const sourcesOf = name => [...ancestors.keys()].filter(each => each === name || ancestors.get(each).includes(name));
  const wanted = new Set(subscribed.map(each => each.className));
  const lack = name => (!sourcesOf(name).length ? 'no publisher' : ![name, ...ancestors.get(name) ?? []].some(each => wanted.has(each)) ? 'no subscriber' : '');

  const edge = (from, one, to, other, kind = '') => {
    const [x1, x2] = [from.left + from.width, to.left];
    return svg('path', { class: `edge ${kind}`, d: `M${x1},${from.y(one)} C${(x1 + x2) / 2},${from.y(one)} ${(x1 + x2) / 2},${to.y(other)} ${x2},${to.y(other)}` });
  };
  const node = (column, name, text, note = '', kind = '') => svg('g', { class: `node ${kind}` },
    svg('rect', { x: column.left, y: column.y(name) - 12, width: column.width, height: 24, rx: 5 }),
    label(text, Math.floor((column.width - 16) / 8) - note.length, { x: column.left + 8, y: column.y(name) + 4 }),
    svg('text', { class: 'faint', x: column.left + column.width - 8, y: column.y(name) + 4, 'text-anchor': 'end' }, note));
  // The last names of a class tell it apart best.
  const classNode = name => node(classes, name, name.replace(/^HLA\w+Root\./, '').split('.').slice(-2).join('.'),
    [name.startsWith('HLAobjectRoot') ? 'object' : 'interaction', lack(name)].filter(Boolean).join(', '), lack(name) && 'unmatched');

  return svg('svg', { width, height: TOP + rows * ROW + 6, role: 'img', 'aria-label': 'Who publishes and subscribes to each class' },
    [[publishers, 'Publishers'], [classes, 'Classes'], [subscribers, 'Subscribers (dashed: inherited)']]
      .map(([column, title]) => svg('text', { class: 'faint', x: column.left, y: 16 }, title)),
    published.map(each => edge(publishers, each.federate, classes, each.className)),
    subscribed.flatMap(each => unique([each.className, ...sourcesOf(each.className)])
      .map(name => edge(classes, name, subscribers, each.federate, name === each.className ? '' : 'inherited'))),
    names[0].map(name => node(publishers, name, name)), names[1].map(classNode), names[2].map(name => node(subscribers, name, name)));
}
