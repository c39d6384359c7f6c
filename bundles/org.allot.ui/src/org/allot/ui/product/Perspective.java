package org.allot.ui.product;

import java.util.List;
import org.allot.ui.Ids;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and outline on the left, the allocation beside the editor, problems below it. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.15f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("allocation", IPageLayout.RIGHT, 0.62f, editors)
        .addView(Ids.ALLOCATION_VIEW);
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.78f, editors);
    List<String> below =
        List.of(
            IPageLayout.ID_PROBLEM_VIEW,
            Ids.ROOM_VIEW,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_PROGRESS_VIEW);
    below.forEach(bottom::addView);

    below.forEach(layout::addShowViewShortcut);
    List.of(
            Ids.ALLOCATION_VIEW,
            Ids.TRADEOFF_VIEW,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROJECT_EXPLORER)
        .forEach(layout::addShowViewShortcut);
    List.of(Ids.BUNDLE + ".newModel", Ids.BUNDLE + ".examples", "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
    layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);
  }
}
