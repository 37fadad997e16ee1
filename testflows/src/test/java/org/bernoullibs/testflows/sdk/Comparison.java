package org.bernoullibs.testflows.sdk;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds where code compiled against a declaration would not link, or would mean something else, with the real class. */
final class Comparison {
    private static final int VISIBLE = ACC_PUBLIC | ACC_PROTECTED;
    private static final int MODIFIERS = VISIBLE | ACC_STATIC | ACC_FINAL | ACC_ABSTRACT;

    private final ClassNode declared;
    private final ClassNode real;
    private final Map<String, ClassNode> realLineage;
    private final List<String> differences = new ArrayList<>();

    private Comparison(ClassNode declared, ClassNode real, ClassFiles realClasses) {
        this.declared = declared;
        this.real = real;
        realLineage = realClasses.lineage(real);
    }

    static List<String> differences(ClassNode declared, ClassFiles realClasses) {
        return realClasses
                .find(declared.name)
                .map(real -> new Comparison(declared, real, realClasses).run())
                .orElse(List.of("no such class"));
    }

    private List<String> run() {
        expect("kind", kind(declared), kind(real));
        if ((declared.access & ACC_ENUM) == 0) {
            // Whether an enum is final or abstract depends only on whether its constants have bodies.
            expect("modifiers", modifiers(declared.access), modifiers(real.access));
        }
        List<String> parents = new ArrayList<>(declared.interfaces);
        parents.add(declared.superName);
        parents.stream()
                .filter(parent -> !realLineage.containsKey(parent))
                .forEach(parent -> differences.add("does not extend " + parent));
        declared.fields.stream().filter(field -> isApi(field.access)).forEach(this::compare);
        declared.methods.stream().filter(method -> isApi(method.access)).forEach(this::compare);
        if ((declared.access & ACC_ANNOTATION) != 0) {
            compareAnnotationType();
        }
        return differences;
    }

    private void compare(FieldNode field) {
        Optional<FieldNode> found = realLineage.values().stream()
                .flatMap(type -> type.fields.stream())
                .filter(candidate -> candidate.name.equals(field.name) && candidate.desc.equals(field.desc))
                .findFirst();
        if (found.isEmpty()) {
            differences.add("no field " + field.name + " " + field.desc);
            return;
        }
        expect(field.name + " modifiers", modifiers(field.access), modifiers(found.get().access));
        expect(field.name + " constant", field.value, found.get().value);
    }

    private void compare(MethodNode method) {
        String name = method.name + method.desc;
        Optional<MethodNode> found = (method.name.equals("<init>") ? List.of(real) : realLineage.values())
                .stream()
                        .flatMap(type -> type.methods.stream())
                        .filter(candidate -> name.equals(candidate.name + candidate.desc))
                        .findFirst();
        if (found.isEmpty()) {
            differences.add("no method " + name);
            return;
        }
        expect(name + " modifiers", modifiers(method.access), modifiers(found.get().access));
        expect(name + " exceptions", checked(method), checked(found.get()));
        expect(name + " default", plain(method.annotationDefault), plain(found.get().annotationDefault));
    }

    private void compareAnnotationType() {
        for (String meta : List.of("Retention", "Target", "Inherited", "Repeatable")) {
            expect("@" + meta, metaAnnotation(declared, meta), metaAnnotation(real, meta));
        }
        real.methods.stream()
                .filter(element -> (element.access & ACC_ABSTRACT) != 0 && element.annotationDefault == null)
                .filter(element -> declared.methods.stream().noneMatch(ours -> ours.name.equals(element.name)))
                .forEach(element -> differences.add("lacks the required element " + element.name));
    }

    private void expect(String what, Object ours, Object theirs) {
        if (!Objects.equals(ours, theirs)) {
            differences.add(what + ": declared " + ours + ", really " + theirs);
        }
    }

    private static boolean isApi(int access) {
        return (access & VISIBLE) != 0 && (access & ACC_SYNTHETIC) == 0;
    }

    private static String modifiers(int access) {
        return Modifier.toString(access & MODIFIERS);
    }

    private static String kind(ClassNode type) {
        return switch (type.access & (ACC_INTERFACE | ACC_ANNOTATION | ACC_ENUM | ACC_RECORD)) {
            case ACC_INTERFACE -> "interface";
            case ACC_INTERFACE | ACC_ANNOTATION -> "annotation";
            case ACC_ENUM -> "enum";
            case ACC_RECORD -> "record";
            default -> "class";
        };
    }

    /** KNIME lists some of the JDK's unchecked exceptions too, which change nothing for a caller. */
    private static Set<String> checked(MethodNode method) {
        return Set.copyOf(method.exceptions.stream()
                .filter(exception -> !exception.startsWith("java/") || !isUnchecked(exception))
                .toList());
    }

    private static boolean isUnchecked(String exception) {
        try {
            return RuntimeException.class.isAssignableFrom(Class.forName(exception.replace('/', '.')));
        } catch (ClassNotFoundException unknown) {
            return false;
        }
    }

    private static Optional<Object> metaAnnotation(ClassNode type, String name) {
        return Objects.requireNonNullElse(type.visibleAnnotations, List.<AnnotationNode>of()).stream()
                .filter(annotation -> annotation.desc.equals("Ljava/lang/annotation/" + name + ";"))
                .map(Comparison::plain)
                .findFirst();
    }

    /** Turns ASM's form of an annotation value into one with equals. */
    private static Object plain(Object value) {
        if (value instanceof String[] enumConstant) {
            return String.join(".", enumConstant);
        } else if (value instanceof List<?> values) {
            return values.stream().map(Comparison::plain).toList();
        } else if (value instanceof AnnotationNode annotation) {
            return annotation.desc + plain(annotation.values);
        }
        return value;
    }
}
