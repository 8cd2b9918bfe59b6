import { Bars } from "./bars";
import { Commands } from "./commands";
import { Host } from "./host";
import { listenToKeys } from "./keys";
import { listenToPointer } from "./pointer";
import { Table } from "./table";
import { listenToTyping } from "./typing";
import "./style.css";

const host = new Host();
const table = new Table(host);
const commands = new Commands(table);
const bars = new Bars(table, commands);
const { grid, box, tip } = table;

document.body.append(...bars.above, grid.element, box.element, ...bars.below, box.menu.element, tip.element);
table.onDraw = () => bars.show();
table.say("");
listenToKeys(table, commands, bars);
listenToPointer(table, commands);
listenToTyping(table, commands);
host.listen((message) => table.receive(message));
if (document.hasFocus()) {
  table.focus();
}
