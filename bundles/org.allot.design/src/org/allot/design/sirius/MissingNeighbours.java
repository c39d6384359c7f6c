package org.allot.design.sirius;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.di.annotations.Execute;
import org.osgi.framework.FrameworkUtil;

/**
 * Sirius, and the console that GMF requires, place their contributions next to those of the Java
 * tools and the debugger. Without these, every session would log warnings that mean nothing. So
 * inert stand-ins take their places, for this session only.
 */
public final class MissingNeighbours {
  private static final String JAVA_CONTENT =
      """
      <extension point="org.eclipse.ui.navigator.navigatorContent">
        <navigatorContent id="org.eclipse.jdt.java.ui.javaContent" name="Java" activeByDefault="false">
          <enablement><or/></enablement>
        </navigatorContent>
      </extension>
      """;
  private static final String CONSOLE_PAGE =
      """
      <extension point="org.eclipse.ui.preferencePages">
        <page id="org.eclipse.debug.ui.ConsolePreferencePage" name="Console"
            class="org.eclipse.ui.workbench/org.eclipse.ui.internal.dialogs.EmptyPreferencePage"/>
      </extension>
      """;

  /** Called before the workbench shows a window. */
  @Execute
  public void standIn() {
    if (DiagramSession.isSiriusInstalled()) {
      String extensions =
          (Platform.getBundle("org.eclipse.jdt.ui") == null ? JAVA_CONTENT : "")
              + (Platform.getBundle("org.eclipse.debug.ui") == null ? CONSOLE_PAGE : "");
      IExtensionRegistry registry = Platform.getExtensionRegistry();
      registry.addContribution(
          new ByteArrayInputStream(
              ("<plugin>" + extensions + "</plugin>").getBytes(StandardCharsets.UTF_8)),
          ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(getClass())),
          false,
          null,
          null,
          ForeignObject.of(registry).call("getTemporaryUserToken").value());
    }
  }
}
