package org.bernoullibs.testflows.sdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.bernoullibs.testflows.runner.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the comparison notices each kind of wrong declaration. */
class ComparisonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abstract class A {}                        | interface A {}                            | kind
            interface A extends Runnable {}            | interface A {}                            | does not extend
            interface A { void f(int x); }             | interface A { void f(long x); }           | no method f(I)V
            interface A { int f(); }                   | interface A { long f(); }                 | no method f()I
            interface A { default void f() {} }        | interface A { void f(); }                 | f()V modifiers
            interface A { void f(); }                  | interface A { void f() throws Exception; } | f()V exceptions
            interface A { int N = 1; }                 | interface A { int N = 2; }                | N constant
            enum A { X }                               | enum A { Y }                              | no field X
            @interface A {}                            | @interface A { int n(); }                 | lacks the required
            @interface A { int n() default 1; }        | @interface A { int n() default 2; }       | n()I default
            @interface A {} | @Retention(RetentionPolicy.RUNTIME) @interface A {}                  | @Retention
            """)
    void notices(String declared, String real, String difference) throws IOException {
        List<String> found = differences(declared, real);
        assertTrue(found.stream().anyMatch(line -> line.startsWith(difference)), found::toString);
    }

    @Test
    void acceptsADeclarationOfOnlySomeMembers() throws IOException {
        assertEquals(
                List.of(), differences("interface A { void run(); }", "interface A extends Runnable { int N = 1; }"));
    }

    private List<String> differences(String declared, String real) throws IOException {
        try (ClassFiles ours = compile("declared", declared);
                ClassFiles theirs = compile("real", real)) {
            return Comparison.differences(ours.find("A").orElseThrow(), theirs);
        }
    }

    private ClassFiles compile(String name, String source) throws IOException {
        Path file = folder.resolve(name).resolve("A.java");
        Folders.write(file, "import java.lang.annotation.*; " + source);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()));
        return new ClassFiles(List.of(file.getParent()));
    }
}
