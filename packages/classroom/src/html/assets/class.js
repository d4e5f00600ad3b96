/* global document */
const table = document.querySelector('table.students');
const body = table.tBodies[0];
const headings = [...table.tHead.rows[0].cells];
const search = document.querySelector('input[type=search]');
const collator = new Intl.Collator(undefined, { numeric: true });

/** So that "jose" finds "José". */
const fold = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

const students = [...body.rows].map((row) => ({
  row,
  words: fold(
    [...row.cells]
      .slice(0, 3)
      .map((cell) => cell.textContent)
      .concat(row.dataset.search)
      .join(' '),
  ),
}));

function filter() {
  const wanted = fold(search.value).split(/\s+/);
  for (const { row, words } of students) row.hidden = !wanted.every((word) => words.includes(word));
  const shown = students.filter(({ row }) => !row.hidden).length;
  document.querySelector('.shown').textContent = `${shown} of ${students.length} shown`;
}

function compare(first, second, direction) {
  const [a, b] = [first.dataset.value, second.dataset.value];
  if (a === undefined)
    return direction * collator.compare(first.textContent.trim(), second.textContent.trim());
  if (a === '' || b === '') return (a === '') - (b === '');
  return direction * (a - b);
}

function sortBy(heading) {
  const direction = heading.ariaSort === 'ascending' ? -1 : 1;
  for (const other of headings) other.ariaSort = null;
  heading.ariaSort = direction > 0 ? 'ascending' : 'descending';
  const column = heading.cellIndex;
  body.append(
    ...[...body.rows].sort((a, b) => compare(a.cells[column], b.cells[column], direction)),
  );
}

for (const heading of headings) heading.addEventListener('click', () => sortBy(heading));
search.addEventListener('input', filter);
filter();
