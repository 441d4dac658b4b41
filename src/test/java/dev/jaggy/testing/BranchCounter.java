package dev.jaggy.testing;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Measures work with no clock: it loads a copy of jaggy in which every branch adds to a count. */
public final class BranchCounter extends ClassLoader {
  private static long count;

  public BranchCounter() {
    super(BranchCounter.class.getClassLoader());
  }

  /** Called by the rewritten classes. */
  public static void tick() {
    count++;
  }

  /** The branches that jaggy takes to draw a scene, not counting reading it. */
  public long branchesToDraw(String yaml) throws ReflectiveOperationException {
    return branchesToDraw(yaml, Integer.MAX_VALUE);
  }

  public long branchesToDraw(String yaml, int rowsPerBand) throws ReflectiveOperationException {
    Class<?> scenes = loadClass(Scenes.class.getName());
    Object scene = scenes.getMethod("read", String.class).invoke(null, yaml);
    count = 0;
    scenes.getMethod("drawInBands", scene.getClass(), int.class).invoke(null, scene, rowsPerBand);
    return count;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.jaggy.") || name.equals(BranchCounter.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream original = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(original).accept(counting(writer), 0);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static ClassVisitor counting(ClassWriter writer) {
    return new ClassVisitor(Opcodes.ASM9, writer) {
      @Override
      public MethodVisitor visitMethod(
          int access, String name, String type, String generics, String[] thrown) {
        return new MethodVisitor(
            Opcodes.ASM9, super.visitMethod(access, name, type, generics, thrown)) {
          @Override
          public void visitJumpInsn(int opcode, org.objectweb.asm.Label target) {
            super.visitMethodInsn(
                Opcodes.INVOKESTATIC, "dev/jaggy/testing/BranchCounter", "tick", "()V", false);
            super.visitJumpInsn(opcode, target);
          }
        };
      }
    };
  }
}
