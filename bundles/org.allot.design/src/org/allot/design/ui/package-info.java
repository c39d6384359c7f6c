/** Commands and messages in the workbench. */
@NonNullByDefault
package org.allot.design.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
