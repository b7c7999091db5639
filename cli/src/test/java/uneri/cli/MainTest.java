package uneri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpPutsHindcastsBeforeCalculators() {
    Invocation help = Invocation.of("--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out()).containsSubsequence("Hindcasts:", "Calculators:", "completion");
  }

  @Test
  void versionIsThatOfTheBuild() {
    assertThat(Invocation.of("--version").out()).matches("uneri \\d+\\.\\d+\\.\\d+\\s+");
  }

  @Test
  void misuseExitsWithTwoAndSuggestsACommand() {
    Invocation typo = Invocation.of("completoin");
    assertThat(typo.exit()).isEqualTo(2);
    assertThat(typo.out()).isEmpty();
    assertThat(typo.err()).contains("uneri completion").doesNotContain("Exception");
    assertThat(Invocation.of().exit()).isEqualTo(2);
    assertThat(Invocation.of("--debug").exit()).isEqualTo(2);
  }

  @Test
  void everyCommandInheritsHelp() {
    Invocation help = Invocation.of("completion", "--help");
    assertThat(help.out())
        .contains("Usage: uneri completion", "--debug")
        .doesNotContain("Hindcasts");
  }

  @Test
  void completionKnowsTheOptions() {
    assertThat(Invocation.of("completion").out()).contains("_picocli_uneri_completion", "--debug");
  }
}
