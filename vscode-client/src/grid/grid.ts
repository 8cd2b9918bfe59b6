import {
  type CellClassParams,
  CellStyleModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  type ColDef,
  ColumnApiModule,
  createGrid,
  type GridApi,
  PinnedRowModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
  themeBalham,
} from "ag-grid-community";
import { columnName } from "../table/address";
import type { Cell } from "../table/protocol";
import { textAt } from "./book";
import { element } from "./dom";
import { type SheetView, upTo } from "./sheetView";
import { columnWidth, rowHeight, widthOf } from "./sizes";

/** The column of the rows' numbers. */
export const GUTTER = -1;
/** The row of the columns' letters. */
export const LETTERS = -1;

const LOOKS = [
  "active",
  "selected",
  "error",
  "warning",
  "info",
  "match",
  "heading",
  "title",
  "formula",
  "struck",
  "empty",
] as const;
export type Look = (typeof LOOKS)[number];

/** How much of the page's width may be frozen. */
const MOST_FROZEN = 0.45;

interface Item {
  row: number;
}

const THEME = themeBalham.withParams({
  backgroundColor: "var(--vscode-editor-background)",
  foregroundColor: "var(--vscode-editor-foreground)",
  borderColor: "var(--line)",
  headerBackgroundColor: "var(--margin)",
  headerTextColor: "var(--vscode-descriptionForeground)",
  oddRowBackgroundColor: "transparent",
  fontFamily: "inherit",
  fontSize: "inherit",
  dataFontSize: "inherit",
  headerFontWeight: 400,
  browserColorScheme: "inherit",
  wrapperBorder: false,
  wrapperBorderRadius: 0,
  columnBorder: true,
  headerColumnBorder: true,
  headerColumnResizeHandleColor: "transparent",
  cellHorizontalPadding: 6,
});

/** Draws the rows in sight with AG Grid, which is given only their numbers. Selecting and editing are not its job. */
export class Grid {
  readonly element = element("div", { id: "grid" });
  private readonly api: GridApi<Item>;
  private readonly widths = new WeakMap<SheetView, number[]>();
  private heights = new WeakMap<readonly string[], number>();
  private view: SheetView | undefined;
  private looksOf: (cell: Cell) => Look[] = () => [];
  private drawn = { columns: "", frozen: "", body: [] as number[], rows: [] as readonly unknown[] };

  constructor(onMove: () => void) {
    this.api = createGrid<Item>(
      this.element,
      {
        theme: THEME,
        styleNonce: document.querySelector<HTMLElement>("script[src]")?.nonce,
        headerHeight: 20,
        rowBuffer: 4,
        animateRows: false,
        suppressAnimationFrame: true,
        suppressCellFocus: true,
        suppressHeaderFocus: true,
        suppressMovableColumns: true,
        suppressRowHoverHighlight: true,
        suppressScrollOnNewData: true,
        suppressNoRowsOverlay: true,
        rowData: [],
        getRowId: ({ data }) => String(data.row),
        getRowHeight: ({ data }) => this.heightOf(data?.row ?? 0),
        onBodyScroll: onMove,
        onGridSizeChanged: () => this.redraw(),
        onColumnResized: ({ column, finished, source }) => {
          const widths = this.view && this.widths.get(this.view);
          if (widths && column && finished && source === "uiColumnResized") {
            widths[Number(column.getColId())] = column.getActualWidth();
            this.heights = new WeakMap();
            this.drawn.rows = [];
            this.redraw();
          }
        },
      },
      {
        modules: [
          CellStyleModule,
          ClientSideRowModelApiModule,
          ClientSideRowModelModule,
          ColumnApiModule,
          PinnedRowModule,
          RenderApiModule,
          RowApiModule,
          ScrollApiModule,
        ],
      },
    );
  }

  private redraw(): void {
    if (this.view) {
      this.show(this.view, this.looksOf);
    }
  }

  show(view: SheetView, looksOf: (cell: Cell) => Look[]): void {
    const isOther = view !== this.view;
    const before = isOther ? { columns: "", frozen: "", body: [], rows: [] } : this.drawn;
    this.view = view;
    this.looksOf = looksOf;
    const columns = this.columnsOf(view);
    const { body, sheet } = view;
    const frozen = JSON.stringify(view.frozen.map((row) => [row, this.heightOf(row)]));
    this.drawn = { columns: JSON.stringify(columns), frozen, body, rows: sheet.rows };
    if (isOther) {
      this.api.setGridOption("rowData", []);
    }
    if (this.drawn.columns !== before.columns) {
      this.api.setGridOption("columnDefs", columns);
    }
    if (frozen !== before.frozen) {
      this.api.setGridOption("pinnedTopRowData", []);
      this.api.setGridOption("pinnedTopRowData", items(view.frozen));
    }
    if (body.length !== before.body.length || body.some((row, index) => row !== before.body[index])) {
      this.api.setGridOption("rowData", items(body));
    }
    if (!isOther && sheet.rows !== before.rows) {
      this.api.forEachNode((node) => {
        const height = this.heightOf(node.data?.row ?? 0);
        if (node.rowHeight !== height) {
          node.setRowHeight(height);
        }
      });
      this.api.onRowHeightChanged();
    }
    this.api.refreshCells();
  }

  /** Scrolls as little as it can, or so that a row out of sight comes to the middle. */
  reveal({ row, column }: Cell, centre = false): void {
    const index = this.view?.body.indexOf(row) ?? -1;
    if (index >= 0) {
      const isFar =
        index <= this.api.getFirstDisplayedRowIndex() + 4 || index >= this.api.getLastDisplayedRowIndex() - 4;
      this.api.ensureIndexVisible(index, centre && isFar ? "middle" : null);
    }
    this.api.ensureColumnVisible(String(column));
  }

  get rowsInSight(): number {
    return Math.max(1, this.api.getLastDisplayedRowIndex() - this.api.getFirstDisplayedRowIndex() - 8);
  }

  /** Nothing if the cell is not drawn. */
  boxOf({ row, column }: Cell): DOMRect | undefined {
    return this.element.querySelector(`[row-id="${row}"] [col-id="${column}"]`)?.getBoundingClientRect();
  }

  cellAt(target: EventTarget | null): Cell | undefined {
    const inside = target instanceof Element && !target.closest(".ag-header-cell-resize") ? target : undefined;
    const column = inside?.closest("[col-id]")?.getAttribute("col-id");
    const row = inside?.closest("[row-id]")?.getAttribute("row-id") ?? LETTERS;
    return column ? { row: Number(row), column: Number(column) } : undefined;
  }

  private heightOf(row: number): number {
    const { view } = this;
    const cells = view?.sheet.rows[row] ?? [];
    const widths = (view && this.widths.get(view)) ?? [];
    if (view && row <= view.sheet.header) {
      return row < view.sheet.header ? rowHeight([], widths) : rowHeight(cells, widths, 3, 1.15);
    }
    const height = this.heights.get(cells) ?? rowHeight(cells, widths);
    this.heights.set(cells, height);
    return height;
  }

  /** Columns stay in the file's order, so where the variable's is too far right, the gutter repeats it. */
  private columnsOf(view: SheetView): ColDef<Item>[] {
    const { sheet } = view;
    const known = this.widths.get(view) ?? [];
    const widths = upTo(view.columns).map((column) => known[column] ?? columnWidth(sheet, column));
    this.widths.set(view, widths);
    const frozenWidth = widths.slice(0, sheet.keyColumn + 1).reduce((sum, each) => sum + each, 0);
    const fits = frozenWidth < window.innerWidth * MOST_FROZEN;
    const numbers = Math.ceil(widthOf(`${sheet.rows.length + 100}`)) + 22;
    const name = (row: number) => (fits ? "" : `  ${textAt(view.sheet, { row, column: view.sheet.keyColumn })}`);
    return [
      {
        ...this.column(GUTTER, (row) => `${row + 1}${name(row)}`),
        headerName: "",
        width: numbers + (fits ? 0 : Math.min(110, widths[sheet.keyColumn] ?? 0)),
        pinned: "left",
        resizable: false,
        cellClass: fits ? "gutter" : "gutter named",
      },
      ...widths.map((width, column): ColDef<Item> => {
        const pinned = fits && column <= sheet.keyColumn ? "left" : null;
        const headerName = columnName(column) + (view.values.has(column) ? " (filtered)" : "");
        return { ...this.column(column, (row) => textAt(view.sheet, { row, column })), headerName, width, pinned };
      }),
    ];
  }

  private column(column: number, text: (row: number) => string): ColDef<Item> {
    const has = (look: Look) => (params: CellClassParams<Item>) =>
      this.looksOf({ row: params.data?.row ?? 0, column }).includes(look);
    return {
      colId: String(column),
      sortable: false,
      minWidth: 24,
      cellDataType: false,
      // The grid writes a value as text content.
      valueGetter: ({ data }) => text(data?.row ?? 0),
      cellClassRules: Object.fromEntries(LOOKS.map((look) => [look, has(look)])),
    };
  }
}

function items(rows: number[]): Item[] {
  return rows.map((row) => ({ row }));
}
