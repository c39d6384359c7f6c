package org.allot.report.drawing;

import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.core.AbstractLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;

/** Runs an algorithm of the Eclipse Layout Kernel. */
final class Elk {

  static {
    // In OSGi, ELK does not find its algorithms by itself.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private Elk() {}

  static void run(AbstractLayoutProvider algorithm, ElkNode graph) {
    algorithm.layout(graph, new BasicProgressMonitor());
  }
}
