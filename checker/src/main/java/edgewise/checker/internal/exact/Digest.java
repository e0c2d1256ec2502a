package edgewise.checker.internal.exact;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest of certificates and of points. */
public final class Digest {
  private Digest() {}

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
