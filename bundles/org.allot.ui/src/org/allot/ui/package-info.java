/**
 * What Allot's workbench bundles share: models in the workspace, their markers, and optimizing
 * them.
 */
@NonNullByDefault
package org.allot.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
