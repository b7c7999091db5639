package uneri.study.plan;

import java.io.Serializable;
import java.util.Objects;

/** A storm that belongs in a study, or may, but gave no waves because something went wrong. */
public record Failure(String storm, String reason) implements Serializable {
  /** With the message of an error, or else its kind. */
  public static Failure of(String storm, Throwable error) {
    return new Failure(storm, Objects.requireNonNullElse(error.getMessage(), error.toString()));
  }

  @Override
  public String toString() {
    return storm + " failed: " + reason;
  }
}
