package io.swarf.workbench.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final Pattern IMPORT = Pattern.compile("\\b(?:import|export)\\b[^;'\"]*?\\bfrom ?['\"]([^'\"]+)");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*\\*.*?\\*/");

    @Test
    void servesEveryModuleThatThePageImports() {
        Page page = Page.served();

        List<String> imported = page.modules().values().stream()
                .flatMap(source ->
                        IMPORT.matcher(COMMENT.matcher(source).replaceAll("")).results())
                .map(match -> match.group(1))
                .toList();

        assertThat(imported)
                .contains("./three.core.min.js", "./workspace.js")
                .isSubsetOf(page.modules().keySet().stream()
                        .map(name -> "./" + name)
                        .toList());
    }

    @Test
    void theOfflinePageCanReachNothingAndEditNothing() {
        Page page = Page.offline();

        assertThat(page.opening())
                .contains("default-src 'none'", "swarf/workspace.js", "three.js authors")
                .doesNotContain("connect-src", "swarf/api.js", " src=");
    }
}
