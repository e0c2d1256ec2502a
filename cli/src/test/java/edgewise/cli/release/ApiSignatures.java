package edgewise.cli.release;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Describes a type as lines, each a fact that a caller or a subclass may rely on. A later version
 * is compatible if every line still holds. What must not grow is therefore a single line: a
 * record's components, the permitted subtypes, and the methods that a subclass has to implement.
 */
final class ApiSignatures {
  private static final Pattern NOT_API =
      Pattern.compile("edgewise\\.(cli|examples|benchmarks)\\..*|.*\\.internal\\..*");

  private ApiSignatures() {}

  /** Describes the class of this binary name; nothing if it is missing or not public API. */
  static SortedSet<String> of(String name, ClassLoader loader) {
    Class<?> type;
    try {
      type = Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      return new TreeSet<>();
    }
    if (!isApi(type)) {
      return new TreeSet<>();
    }
    return Stream.of(declaration(type), supertypes(type), members(type))
        .flatMap(facts -> facts)
        .map(fact -> name + ": " + fact.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", ""))
        .collect(toCollection(TreeSet::new));
  }

  private static boolean isApi(Class<?> type) {
    return !NOT_API.matcher(type.getName()).matches()
        && isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static Stream<String> declaration(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(access(type.getModifiers()) + kind(type) + variables(type.getTypeParameters()));
    if (type.isRecord()) {
      facts.add(
          "components "
              + Stream.of(type.getRecordComponents())
                  .map(it -> it.getGenericType().getTypeName() + " " + it.getName())
                  .toList());
    }
    if (type.isSealed() && !type.isEnum()) {
      facts.add(
          "permits "
              + Stream.of(type.getPermittedSubclasses()).map(Class::getName).sorted().toList());
    }
    if (hasVisibleConstructor(type) && !Modifier.isAbstract(type.getModifiers())) {
      facts.add("can be instantiated");
    }
    if (isExtensible(type)) {
      facts.add("can be extended by implementing " + abstractMethods(type));
    }
    return facts.stream();
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    if (type.isRecord()) {
      return "record";
    }
    return type.isEnum() ? "enum" : "class";
  }

  private static Stream<String> supertypes(Class<?> type) {
    return lineage(type)
        .flatMap(ApiSignatures::parents)
        .filter(parent -> isApi(erasure(parent)))
        .filter(parent -> !Set.of(Object.class, Record.class).contains(erasure(parent)))
        .filter(parent -> !type.isEnum() || !isJdk(erasure(parent)))
        .map(parent -> "is a " + parent.getTypeName());
  }

  /** Inherited members count, so one may move up. Those of the JDK follow from the supertypes. */
  private static Stream<String> members(Class<?> type) {
    List<String> facts = new ArrayList<>();
    visible(type.getDeclaredConstructors()).forEach(it -> facts.add(signature(it, "new")));
    Set<String> nearer = new HashSet<>();
    for (Class<?> owner : lineage(type).filter(it -> !isJdk(it)).toList()) {
      visible(owner.getDeclaredFields()).forEach(field -> facts.add(signature(field)));
      visible(owner.getDeclaredMethods())
          .filter(method -> isMemberOf(type, method) && !isOfObject(method))
          .filter(method -> nearer.add(erasedSignature(method)))
          .forEach(method -> facts.addAll(facts(type, method)));
    }
    return facts.stream();
  }

  private static List<String> facts(Class<?> type, Method method) {
    String signature =
        signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
    boolean overridable =
        isExtensible(type)
            && !type.isInterface()
            && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0;
    return overridable
        ? List.of(signature, "can override " + erasedSignature(method))
        : List.of(signature);
  }

  private static List<String> abstractMethods(Class<?> type) {
    // getMethods resolves overriding among public methods; of the rest, the nearest one holds.
    Map<String, Method> methods = new TreeMap<>();
    Stream.concat(
            Stream.of(type.getMethods()),
            lineage(type).flatMap(owner -> Stream.of(owner.getDeclaredMethods())))
        .forEach(method -> methods.putIfAbsent(erasedSignature(method), method));
    methods.values().removeIf(it -> !Modifier.isAbstract(it.getModifiers()) || isOfObject(it));
    return List.copyOf(methods.keySet());
  }

  private static String signature(Field field) {
    int kept =
        field.getModifiers()
            & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL);
    return field.isEnumConstant()
        ? "constant " + field.getName()
        : Modifier.toString(kept)
            + " "
            + field.getGenericType().getTypeName()
            + " "
            + field.getName();
  }

  private static String signature(Executable member, String head) {
    String parameters = names(member.getGenericParameterTypes(), ", ");
    List<String> checked =
        Stream.of(member.getGenericExceptionTypes())
            .filter(ApiSignatures::isChecked)
            .map(Type::getTypeName)
            .sorted()
            .toList();
    return access(member.getModifiers())
        + (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + (variables(member.getTypeParameters()) + " " + head).strip()
        + "("
        + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (checked.isEmpty() ? "" : " throws " + String.join(", ", checked));
  }

  private static String erasedSignature(Method method) {
    return method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(it -> it.getName() + " extends " + names(it.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String access(int modifiers) {
    return Modifier.isPublic(modifiers) ? "public " : "protected ";
  }

  /** Returns the type and all its supertypes, superclasses before interfaces. */
  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(Stream.of(type), parents(type).flatMap(it -> lineage(erasure(it))));
  }

  private static Stream<Type> parents(Class<?> type) {
    return Stream.concat(
        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
  }

  private static Class<?> erasure(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members).filter(it -> isVisible(it.getModifiers()) && !it.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean hasVisibleConstructor(Class<?> type) {
    return visible(type.getDeclaredConstructors()).findAny().isPresent();
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || hasVisibleConstructor(type));
  }

  /** An interface's static methods are not inherited. */
  private static boolean isMemberOf(Class<?> type, Method method) {
    Class<?> owner = method.getDeclaringClass();
    return owner.equals(type) || !owner.isInterface() || !Modifier.isStatic(method.getModifiers());
  }

  private static boolean isOfObject(Method method) {
    return Set.of("equals(java.lang.Object)", "hashCode()", "toString()")
        .contains(erasedSignature(method));
  }

  private static boolean isChecked(Type thrown) {
    return !(thrown instanceof Class<?> type
        && (RuntimeException.class.isAssignableFrom(type) || Error.class.isAssignableFrom(type)));
  }

  private static boolean isJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }
}
