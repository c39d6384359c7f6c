package org.allot.ui.manual;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BulletList;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Turns Markdown files that link to each other into HTML pages with a list of contents. */
final class ManualPages {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <link rel="stylesheet" href="%smanual.css">
      <nav>%s</nav>
      <main>%s</main>
      </html>
      """;

  private final HtmlRenderer html = HtmlRenderer.builder().extensions(EXTENSIONS).build();
  private final Map<String, String> markdown;

  /** The texts by their paths, in the order of the contents. */
  ManualPages(Map<String, String> markdown) {
    this.markdown = markdown;
  }

  /** The pages by their paths. */
  Map<String, String> render() {
    Map<String, String> pages = new LinkedHashMap<>();
    Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    markdown.forEach(
        (path, text) -> {
          Node body = parser.parse(text);
          body.accept(new Relinker(path));
          String root = "../".repeat(path.split("/").length - 1);
          pages.put(
              asHtml(path),
              PAGE.formatted(
                  html.render(new Text(title(path))),
                  root,
                  html.render(contents(root)),
                  html.render(body)));
        });
    return pages;
  }

  private Node contents(String root) {
    Node list = new BulletList();
    for (String path : markdown.keySet()) {
      Node link = new Link(root + asHtml(path), null);
      link.appendChild(new Text(title(path)));
      Node item = new ListItem();
      item.appendChild(link);
      list.appendChild(item);
    }
    return list;
  }

  private String title(String path) {
    return markdown
        .getOrDefault(path, "")
        .lines()
        .filter(line -> line.startsWith("# "))
        .findFirst()
        .map(line -> line.substring(2).replace("`", ""))
        .orElse(path);
  }

  private static String asHtml(String link) {
    return link.replaceFirst("\\.md(?=#|$)", ".html");
  }

  /** Points links to the pages. One to a source file, which only a checkout has, becomes text. */
  @NonNullByDefault({})
  private final class Relinker extends AbstractVisitor {
    private final URI page;

    Relinker(String path) {
      page = URI.create(path);
    }

    @Override
    public void visit(Link link) {
      URI target = page.resolve(link.getDestination());
      if (target.isAbsolute()) {
        return;
      }
      if (markdown.containsKey(target.getPath())) {
        link.setDestination(asHtml(link.getDestination()));
      } else {
        while (link.getFirstChild() != null) {
          link.insertBefore(link.getFirstChild());
        }
        link.unlink();
      }
    }
  }
}
