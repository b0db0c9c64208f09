import { firstAtLeast } from '../../../src/numerics/vector';
import { contains, type Area } from '../../address';
import { positionOf, sheetNamed, type Book, type BookSheet } from '../../book';
import { locate, meaningOf } from '../../calls';
import { tokenize } from '../../formula';
import type { Selection } from '../../workbook';
import { formulasOn } from './finding';

/** A formula, or a range that formulas read. */
export interface Node {
  sheet: BookSheet;
  /** Of a formula, the cells that it fills. */
  area: Area;
  formula?: { key: number; text: string };
  precedents: Node[];
}

export function overlaps(a: Area, b: Area): boolean {
  return (
    contains(a, { row: Math.max(a.row, b.row), column: Math.max(a.column, b.column) }) &&
    contains(b, { row: Math.max(a.row, b.row), column: Math.max(a.column, b.column) })
  );
}

const MOST_NESTED_NAMES = 5;

/** What INDIRECT and OFFSET reach, and the columns of tables, are not followed. */
function rangesIn(book: Book, sheet: BookSheet, formula: string, depth = 0): Selection[] {
  return tokenize(formula).flatMap(({ kind, text }) => {
    if (kind !== 'reference' && kind !== 'name') return [];
    const meant = meaningOf(book, sheet, text);
    return (
      locate(book, sheet, meant) ??
      (meant === text || depth === MOST_NESTED_NAMES ? [] : rangesIn(book, sheet, meant, depth + 1))
    );
  });
}

function nodesOf(book: Book): Node[] {
  const formulas = new Map(
    book.sheets.map((sheet) => {
      const nodes = formulasOn(sheet).map(({ key, formula: text }): Node => {
        const area = sheet.cells.get(key)?.spill ?? { ...positionOf(key), rows: 1, columns: 1 };
        return { sheet, area, formula: { key, text }, precedents: [] };
      });
      return [
        sheet,
        { nodes, spills: nodes.filter(({ area }) => area.rows > 1), rows: nodes.map(({ area }) => area.row) },
      ];
    }),
  );
  const ranges = new Map<string, Node>();
  function rangeNode({ sheet: name, area }: Selection): Node | [] {
    const sheet = sheetNamed(book, name);
    const own = sheet && formulas.get(sheet);
    if (!sheet || !own) return [];
    const id = `${area.row},${area.column},${area.rows},${area.columns},${sheet.name}`;
    const near = (): Node[] => [
      ...own.spills,
      ...own.nodes.slice(firstAtLeast(own.rows, area.row), firstAtLeast(own.rows, area.row + area.rows)),
    ];
    const node = ranges.get(id) ?? { sheet, area, precedents: near().filter((each) => overlaps(each.area, area)) };
    ranges.set(id, node);
    return node;
  }
  const all = [...formulas.values()].flatMap(({ nodes }) => nodes);
  for (const node of all) node.precedents = rangesIn(book, node.sheet, node.formula?.text ?? '').flatMap(rangeNode);
  return all;
}

/** Every formula and every range that one reads, each after all that it depends on. A circle is cut where it closes. */
export function inOrderOfCalculation(book: Book): Node[] {
  const [ordered, seen]: [Node[], Set<Node>] = [[], new Set()];
  for (const start of nodesOf(book)) {
    // A chain of formulas may be longer than the call stack is deep.
    const path = seen.has(start) ? [] : [{ node: start, next: 0 }];
    seen.add(start);
    while (path.length > 0) {
      const step = path[path.length - 1];
      const precedent = step.node.precedents.at(step.next++);
      if (!precedent) {
        ordered.push(step.node);
        path.pop();
      } else if (!seen.has(precedent)) {
        seen.add(precedent);
        path.push({ node: precedent, next: 0 });
      }
    }
  }
  return ordered;
}
