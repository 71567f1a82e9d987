/** Internal: assembles the page from its HTML, styles and JavaScript modules. */
@NullMarked
package io.swarf.workbench.page;

import org.jspecify.annotations.NullMarked;
