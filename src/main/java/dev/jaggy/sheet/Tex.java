package dev.jaggy.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.scene.Greek;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Unicode text as ASCII LaTeX that needs no package and no font encoding. */
public final class Tex {

  /** Each word is a character and then its form in maths mode. */
  private static final Map<Integer, String> MATH =
      table(
          Greek.SMALL
              + Greek.CAPITAL
              + """
              µ\\mu οo ∆\\Delta Α\\mathrm{A} Β\\mathrm{B} Ε\\mathrm{E} Ζ\\mathrm{Z} Η\\mathrm{H} Ι\\mathrm{I}
              Κ\\mathrm{K} Μ\\mathrm{M} Ν\\mathrm{N} Ο\\mathrm{O} Ρ\\mathrm{P} Τ\\mathrm{T} Χ\\mathrm{X}
              −- ≤\\leq ≥\\geq ≠\\neq ≈\\approx ≡\\equiv ±\\pm ∓\\mp
              ×\\times ÷\\div ·\\cdot ⋅\\cdot ∞\\infty √\\surd ∑\\sum ∏\\prod ∫\\int ∂\\partial ∇\\nabla ∈\\in
              ∉\\notin ⊂\\subset ⊆\\subseteq ∪\\cup ∩\\cap ∅\\emptyset ∀\\forall ∃\\exists ¬\\neg ∧\\wedge
              ∨\\vee →\\rightarrow ←\\leftarrow ↑\\uparrow ↓\\downarrow ↔\\leftrightarrow ⇒\\Rightarrow
              ⇔\\Leftrightarrow ↦\\mapsto ⌊\\lfloor ⌋\\rfloor ⌈\\lceil ⌉\\rceil ⊥\\perp ∥\\parallel ∠\\angle
              ∝\\propto ∼\\sim °^\\circ ′^\\prime ⋮\\vdots ⋯\\cdots •\\bullet ½\\frac12 ¼\\frac14 ¾\\frac34
              << >> || \\\\backslash {\\{ }\\}
              """);

  /**
   * Each word is a character and then its form in text mode. Braces round a sign stop ligatures
   * such as --.
   */
  private static final Map<Integer, String> TEXT =
      table(
          """
          #\\# %\\% &\\& _\\_ ${\\char36} ~\\~{} ^\\^{} "{\\ttfamily\\char34} -{-} `{`} '{'} [{[} ]{]} *{*}
          –{--} —{---} ‘{`} ’{'} “{``} ”{''} …\\ldots{} ß{\\ss} æ{\\ae} Æ{\\AE} œ{\\oe} Œ{\\OE} ø{\\o}
          Ø{\\O} ł{\\l} Ł{\\L} ı{\\i} ¡{!`} ¿{?`} §$\\mathsection$ £$\\mathsterling$
          """);

  private static final Map<Integer, String> ACCENTS =
      table(
          """
          \u0300\\` \u0301\\' \u0302\\^ \u0303\\~ \u0304\\= \u0306\\u \u0307\\.
          \u0308\\" \u030a\\r \u030b\\H \u030c\\v \u0327\\c
          """);

  private Tex() {}

  /**
   * Any text, as text. A character that pdflatex cannot set becomes ? and goes to {@code unset}.
   */
  public static String text(String text, IntConsumer unset) {
    StringBuilder tex = new StringBuilder();
    int[] characters = Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
    for (int c : characters) {
      String math = mathOf(c);
      if (math != null) {
        // Sans serif like a figure's text; in braces, a sign gets no space of its own.
        tex.append("$\\mathsf{").append(math).append("}$");
      } else {
        String form = textOf(c);
        tex.append(requireNonNullElse(form, "?"));
        if (form == null) {
          unset.accept(c);
        }
      }
    }
    return tex.toString();
  }

  /** One of jaggy's own sentences, in which dollar signs enclose the maths. */
  public static String prose(String prose) {
    StringBuilder tex = new StringBuilder();
    String[] parts = prose.split("\\$", -1);
    for (int i = 0; i < parts.length; i++) {
      tex.append(i % 2 == 0 ? text(parts[i], unset -> {}) : "$" + math(parts[i]) + "$");
    }
    return tex.toString();
  }

  private static String math(String formula) {
    StringBuilder tex = new StringBuilder();
    for (int c : formula.codePoints().toArray()) {
      String form = requireNonNullElse(mathOf(c), Character.toString(c));
      tex.append(form).append(form.startsWith("\\") ? " " : "");
    }
    // Neighbouring subscripts are one subscript.
    return tex.toString().replaceAll("(?<=[0-9k+-])\\}_\\{", "");
  }

  private static @Nullable String mathOf(int c) {
    return c < 128 || MATH.containsKey(c) ? MATH.get(c) : scriptOf(c);
  }

  /**
   * Unicode's names tell which characters are lowered or raised, and its compatibility forms of
   * what.
   */
  private static @Nullable String scriptOf(int c) {
    String name = requireNonNullElse(Character.getName(c), "");
    boolean isLowered = name.contains("SUBSCRIPT");
    if (!isLowered && !name.matches("SUPERSCRIPT .*|MODIFIER LETTER .*|.* ORDINAL INDICATOR")) {
      return null;
    }
    // Unicode has no lowered y, so everyone writes the lowered gamma for it.
    String base =
        c == 'ᵧ' ? "y" : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    String form = inScript(base);
    return form == null ? null : (isLowered ? "_{" : "^{") + form + "}";
  }

  private static @Nullable String inScript(String base) {
    if (base.equals("ə")) {
      return "\\rotatebox[origin=c]{180}{$\\scriptstyle\\mathsf{e}$}";
    }
    if (base.matches("[\\w+=()]")) {
      return base;
    }
    return base.length() == 1 ? MATH.get((int) base.charAt(0)) : null;
  }

  private static @Nullable String textOf(int c) {
    if (TEXT.containsKey(c)) {
      return TEXT.get(c);
    }
    if (c >= ' ' && c <= '~') {
      return Character.toString(c);
    }
    if (c == '\t' || Character.isSpaceChar(c)) {
      return " ";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    String accent =
        parts.length() == 2 && parts.charAt(0) < 128 && Character.isLetter(parts.charAt(0))
            ? ACCENTS.get((int) parts.charAt(1))
            : null;
    return accent == null
        ? null
        : accent + "{" + (parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1)) + "}";
  }

  private static Map<Integer, String> table(String words) {
    Map<Integer, String> table = new HashMap<>();
    for (String word : words.strip().split("\\s+", -1)) {
      table.put((int) word.charAt(0), word.substring(1));
    }
    return table;
  }
}
