package dev.chokepoint.cli;

import dev.chokepoint.network.Network;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The exported API as lines of text. Each line is one fact that a program may rely on, so a later
 * API is compatible if it has all the lines of an earlier one. Inherited members count as a type's
 * own, which lets them move to a supertype.
 */
final class Signatures {
  private final SortedSet<String> lines = new TreeSet<>();

  private Signatures() {}

  /** The facts of the engine on the class path. */
  static SortedSet<String> ofEngine() throws Exception {
    Path engine =
        Path.of(Network.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(engine)) {
      return of(typesBelow(engine));
    }
    try (FileSystem jar = FileSystems.newFileSystem(engine)) {
      return of(typesBelow(jar.getPath("/")));
    }
  }

  /** The facts of these types and of the public types within them. */
  static SortedSet<String> of(List<Class<?>> types) throws IllegalAccessException {
    Signatures signatures = new Signatures();
    for (Class<?> type : types) {
      signatures.addType(type);
    }
    return signatures.lines;
  }

  private static List<Class<?>> typesBelow(Path root) throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    for (String exported : ArchitectureTest.exportedPackages()) {
      try (Stream<Path> files = Files.list(root.resolve(exported.replace('.', '/')))) {
        for (String file : files.map(path -> path.getFileName().toString()).toList()) {
          if (file.matches("\\w+\\.class")) {
            types.add(Class.forName(exported + "." + file.replace(".class", "")));
          }
        }
      }
    }
    return types;
  }

  private void addType(Class<?> type) throws IllegalAccessException {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    add(
        type,
        (type.isInterface() ? "interface" : "class") + list("<", type.getTypeParameters(), ">"));
    addSupertypes(type, type);
    addDutiesOfSubtypes(type);
    for (Executable constructor : type.getConstructors()) {
      add(type, "new" + parameters(constructor));
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("dev.chokepoint.")) {
        add(type, describe(method));
      }
    }
    for (Field field : type.getFields()) {
      add(type, describe(field));
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      addType(nested);
    }
  }

  private void addSupertypes(Class<?> type, Class<?> ancestor) {
    List<Class<?>> parents = new ArrayList<>(List.of(ancestor.getInterfaces()));
    if (ancestor.getSuperclass() != null && ancestor.getSuperclass() != Object.class) {
      parents.add(ancestor.getSuperclass());
    }
    for (Class<?> parent : parents) {
      if (Modifier.isPublic(parent.getModifiers())) {
        add(type, "is a " + parent.getName());
      }
      if (parent.getName().startsWith("dev.chokepoint.")) {
        addSupertypes(type, parent);
      }
    }
  }

  /** One line holds all abstract methods, since a further one breaks the users' own subtypes. */
  private void addDutiesOfSubtypes(Class<?> type) {
    boolean open = !type.isSealed() && !Modifier.isFinal(type.getModifiers());
    if (open && (type.isInterface() || type.getConstructors().length > 0)) {
      Stream<String> duties =
          Arrays.stream(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(method -> method.getName() + parameters(method));
      add(type, "subtypes implement " + duties.sorted().toList());
    }
  }

  private static String describe(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + method.getName()
        + parameters(method)
        + ": "
        + method.getGenericReturnType().getTypeName();
  }

  /** A constant's value is part of it, since the compiler copies that into the user's program. */
  private static String describe(Field field) throws IllegalAccessException {
    boolean isStatic = Modifier.isStatic(field.getModifiers());
    boolean copied = isStatic && (field.getType().isPrimitive() || field.getType() == String.class);
    return (isStatic ? "static " : "")
        + field.getName()
        + ": "
        + field.getGenericType().getTypeName()
        + (copied ? " = " + field.get(null) : "");
  }

  private static String parameters(Executable member) {
    return "("
        + list("", member.getGenericParameterTypes(), member.isVarArgs() ? "..." : "")
        + ")"
        + list(" throws ", member.getGenericExceptionTypes(), "");
  }

  private static String list(String before, Type[] types, String after) {
    return types.length == 0
        ? ""
        : Arrays.stream(types)
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", before, after));
  }

  private void add(Class<?> type, String fact) {
    lines.add(type.getName() + " " + fact.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", ""));
  }
}
