package dev.jaggy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramRunTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error=2, No such file or directory                           | No such file or directory
          'Exec failed, error: 2 (No such file or directory) '         | No such file or directory
          'Exec failed, error: 13 (Permission denied) '                | Permission denied
          CreateProcess error=2, The system cannot find the file       | The system cannot find the file
          Failed to exec spawn helper                                  | Failed to exec spawn helper
          """)
  void eachJdksMessageGivesTheSystemsOwnWords(String message, String words) {
    assertThat(ProgramRun.systemsWords(message)).isEqualTo(words);
  }
}
