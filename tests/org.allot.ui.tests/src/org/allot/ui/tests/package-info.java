/** Tests that use a running workbench through its commands, menus and widgets. */
@NonNullByDefault({})
package org.allot.ui.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
