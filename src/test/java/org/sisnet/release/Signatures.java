package org.sisnet.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lists what the supported packages offer, as lines of the form {@code TYPE: FACT}. A compatible change only adds lines.
 * Tools such as japicmp need the released jar, which a checkout does not have.
 */
final class Signatures {
    private static final String SUPPORTED = "org\\.sisnet(\\.(files|model|network|simulation|theory)(\\..+)?)?";
    private static final String DEMAND = "a subtype must implement ";
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals(java.lang.Object)", "hashCode()", "toString()");

    private final Class<?> type;
    private final SortedSet<String> lines = new TreeSet<>();

    private Signatures(Class<?> type) {
        this.type = type;
    }

    static SortedSet<String> ofSupportedPackages() {
        SortedSet<String> lines = new TreeSet<>();
        var importer = new ClassFileImporter().withImportOption(new ImportOption.DoNotIncludeTests());
        for (JavaClass found : importer.importPackages("org.sisnet")) {
            String name = found.getPackageName();
            if (name.matches(SUPPORTED) && !(name + ".").contains(".internal.") && isVisible(found.reflect())) {
                lines.addAll(of(found.reflect()));
            }
        }
        return lines;
    }

    static SortedSet<String> of(Class<?> type) {
        Signatures signatures = new Signatures(type);
        signatures.addDeclaration();
        signatures.addMembers();
        return signatures.lines;
    }

    /** Returns the released lines that are gone, and the abstract methods that released types have gained. */
    static List<String> breaks(Collection<String> released, Collection<String> present) {
        Set<String> types =
                new HashSet<>(released.stream().map(Signatures::owner).toList());
        Stream<String> lost = released.stream()
                .filter(line -> !line.contains(DEMAND) && !present.contains(line) && !isRaised(line, present));
        Stream<String> demanded = present.stream()
                .filter(line -> line.contains(DEMAND) && types.contains(owner(line)) && !released.contains(line));
        return Stream.concat(lost.map(line -> "lost " + line), demanded.map(line -> "new " + line))
                .toList();
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private boolean isExtensible() {
        boolean hasConstructor =
                Arrays.stream(type.getDeclaredConstructors()).anyMatch(one -> isVisible(one.getModifiers()));
        return !type.isSealed() && !Modifier.isFinal(type.getModifiers()) && (type.isInterface() || hasConstructor);
    }

    private void add(String fact) {
        lines.add(type.getName() + ": " + fact.replaceAll(" +", " ").strip());
    }

    private void addDeclaration() {
        String kind = type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
        shown |= kind.equals("class") ? Modifier.ABSTRACT : 0;
        add(Modifier.toString(type.getModifiers() & shown) + " " + kind + " " + variables(type.getTypeParameters()));
        if (isExtensible()) {
            add("may have subtypes");
        }
        if (type.isRecord()) {
            add(Arrays.stream(type.getRecordComponents())
                    .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
                    .collect(joining(", ", "components (", ")")));
        }
        for (Class<?> ancestor : ancestry(type)) {
            Class<?> parent = ancestor.getSuperclass();
            if (parent != null && parent != Object.class && isVisible(parent)) {
                add("is a " + ancestor.getGenericSuperclass().getTypeName());
            }
            for (int i = 0; i < ancestor.getInterfaces().length; i++) {
                if (isVisible(ancestor.getInterfaces()[i])) {
                    add("is a " + ancestor.getGenericInterfaces()[i].getTypeName());
                }
            }
        }
    }

    /** Inherited members count as the type's own, so that a member may move up to a supertype. */
    private void addMembers() {
        for (var constructor : type.getDeclaredConstructors()) {
            if (isOffered(constructor)) {
                add(modifiers(constructor) + " new" + parameters(constructor) + exceptions(constructor));
            }
        }
        Set<String> seen = new HashSet<>(OF_EVERY_OBJECT);
        for (Class<?> ancestor : ancestry(type)) {
            for (Field field : ancestor.getDeclaredFields()) {
                if (isOffered(field) && seen.add(field.getName())) {
                    addField(field);
                }
            }
            for (Method method : ancestor.getDeclaredMethods()) {
                boolean inherited = ancestor == type || !ancestor.isInterface() || !isStatic(method);
                if (inherited && isOffered(method) && seen.add(erased(method))) {
                    add(modifiers(method) + " " + method.getGenericReturnType().getTypeName() + " " + method.getName()
                            + parameters(method) + exceptions(method));
                    if (Modifier.isAbstract(method.getModifiers()) && isExtensible()) {
                        add(DEMAND + erased(method));
                    }
                }
            }
        }
        // An interface of the JDK can bring abstract methods too.
        Arrays.stream(type.getMethods())
                .filter(method -> isExtensible() && Modifier.isAbstract(method.getModifiers()))
                .forEach(method -> add(DEMAND + erased(method)));
    }

    private void addField(Field field) {
        Class<?> kind = field.getType();
        String text = Modifier.toString(field.getModifiers()) + " "
                + field.getGenericType().getTypeName() + " " + field.getName();
        if (field.isEnumConstant()) {
            text = "constant " + field.getName();
        } else if (isStatic(field)
                && Modifier.isFinal(field.getModifiers())
                && (kind.isPrimitive() || kind == String.class)) {
            try {
                field.setAccessible(true);
                Object value = field.get(null);
                // Later JDKs print some doubles with other decimal digits.
                text += " = " + (value instanceof Double real ? Double.toHexString(real) : value);
            } catch (IllegalAccessException e) {
                throw new LinkageError(text, e);
            }
        }
        add(text);
    }

    /** Lists the type, its superclasses and then their interfaces, without those of the JDK. */
    private static List<Class<?>> ancestry(Class<?> type) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> next = type; next != null && isOurs(next); next = next.getSuperclass()) {
            types.add(next);
        }
        for (int i = 0; i < types.size(); i++) {
            Arrays.stream(types.get(i).getInterfaces())
                    .filter(Signatures::isOurs)
                    .forEach(types::add);
        }
        return types;
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.sisnet.");
    }

    private boolean isOffered(Member member) {
        int modifiers = member.getModifiers();
        return !member.isSynthetic() && (isExtensible() ? isVisible(modifiers) : Modifier.isPublic(modifiers));
    }

    private static boolean isStatic(Member member) {
        return Modifier.isStatic(member.getModifiers());
    }

    private String modifiers(Executable member) {
        int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | (isExtensible() ? Modifier.FINAL : 0);
        return Modifier.toString(member.getModifiers() & shown) + " " + variables(member.getTypeParameters());
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
                        .collect(joining("; ", "<", ">"));
    }

    private static String parameters(Executable member) {
        String list = names(member.getGenericParameterTypes());
        return "(" + (member.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
    }

    private static String exceptions(Executable member) {
        return member.getExceptionTypes().length == 0 ? "" : " throws " + names(member.getGenericExceptionTypes());
    }

    private static String erased(Method method) {
        return method.getName() + "(" + names(method.getParameterTypes()) + ")";
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
    }

    /** A limit may rise: a program that stayed within the old one still does. */
    private static boolean isRaised(String released, Collection<String> present) {
        if (!released.matches(".* int MAX_\\w+ = \\d+")) {
            return false;
        }
        int cut = released.lastIndexOf(' ') + 1;
        return present.stream()
                .anyMatch(line -> line.startsWith(released.substring(0, cut))
                        && Long.parseLong(line.substring(cut)) > Long.parseLong(released.substring(cut)));
    }
}
