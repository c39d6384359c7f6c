package org.allot.report.page;

/** A table whose heading repeats on every printed page. */
final class HtmlTable {

  /** A cell without a value. */
  static final String NONE = "–";

  private static final String FIGURES = "#";

  private final Html html;
  private final String[] headings;

  /** A heading that starts with "#" stands over figures, which are flush right. */
  HtmlTable(Html html, String... headings) {
    this.html = html;
    this.headings = headings.clone();
    html.raw("<div class=\"scroll\"><table><thead><tr>");
    for (String heading : headings) {
      html.element(heading.startsWith(FIGURES) ? "th.n" : "th", heading.replace(FIGURES, ""));
    }
    html.raw("</tr></thead><tbody>\n");
  }

  void row(Object... cells) {
    styledRow("tr", cells);
  }

  /** A row that catches the eye if it breaks a rule. */
  void judgedRow(boolean broken, Object... cells) {
    styledRow(broken ? "tr.miss" : "tr", cells);
  }

  void total(Object... cells) {
    styledRow("tr.total", cells);
  }

  void end() {
    html.raw("</tbody></table></div>\n");
  }

  private void styledRow(String tag, Object[] cells) {
    html.open(tag);
    for (int i = 0; i < headings.length; i++) {
      html.element(
          headings[i].startsWith(FIGURES) ? "td.n" : "td",
          i < cells.length ? String.valueOf(cells[i]) : "");
    }
    html.close(tag);
  }
}
