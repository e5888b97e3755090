import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Underline } from "../messages";

/** Tab is left to the browser, so that the keyboard can always leave an editor. */
const COMMON: Extension = [
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  highlightSpecialChars(),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
];

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  /** `label` is the id of the heading that names the editor. */
  constructor(parent: HTMLElement, label: string, language: Extension, onEdit: () => void) {
    this.extensions = [
      COMMON,
      language,
      EditorView.contentAttributes.of({ "aria-labelledby": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It is no edit, and clears the history. An undo could otherwise bring back the code of a link, and run it unasked. */
  load(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  underline(errors: readonly Underline[]): void {
    const marks = errors.map(({ start, end, text }) => ({
      from: start,
      to: end,
      message: text,
      severity: "error" as const,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(offset).number;
  }

  /** The text may have become shorter since the offset was found. */
  goTo(offset: number): void {
    this.view.dispatch({ selection: { anchor: Math.min(offset, this.view.state.doc.length) }, scrollIntoView: true });
    this.view.focus();
  }
}
