package dev.chokepoint;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.chokepoint.certificate.Certificate;
import dev.chokepoint.certificate.Verdict;
import dev.chokepoint.network.Network;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Certificates as lists of numbers, packed as the manual says and with no code of the product. */
final class Proofs {
  private static final byte[] FIRST_LINE = "chokepoint certificate 1\n".getBytes(US_ASCII);

  private Proofs() {}

  static Verdict verify(byte[] file, Network network, String name) {
    return Certificate.open(new ByteArrayInputStream(file), name).verify(network);
  }

  static Verdict verify(List<Long> numbers, Network network) throws IOException {
    return verify(pack(numbers), network, "proof");
  }

  static byte[] pack(List<Long> numbers) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (long number : numbers) {
      for (; number >>> 7 != 0; number >>>= 7) {
        plain.write((int) number | 0x80);
      }
      plain.write((int) number);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(FIRST_LINE);
    try (OutputStream out = new DeflaterOutputStream(file)) {
      plain.writeTo(out);
    }
    return file.toByteArray();
  }

  static List<Long> unpack(byte[] file) throws IOException {
    List<Long> numbers = new ArrayList<>();
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(file, FIRST_LINE.length, file.length))) {
      long number = 0;
      int shift = 0;
      for (byte octet : in.readAllBytes()) {
        number |= (octet & 0x7FL) << shift;
        shift += 7;
        if (octet >= 0) {
          numbers.add(number);
          number = 0;
          shift = 0;
        }
      }
    }
    return numbers;
  }

  /** Raises the numbers that may be a claimed bound, and makes a few random changes besides. */
  static List<Long> mutated(List<Long> numbers, Random random) {
    List<Long> changed = new ArrayList<>(numbers);
    int claim = claimIndex(numbers);
    long raise = random.nextBoolean() ? 1 : 1 + numbers.get(claim) / 8;
    for (int index = 0; index < changed.size(); index++) {
      long distance = numbers.get(claim) - numbers.get(index);
      if (index == claim
          || (distance >= 0 && distance <= 1 && numbers.get(claim) > 20 && random.nextBoolean())) {
        changed.set(index, numbers.get(index) + raise);
      }
    }
    for (int left = random.nextInt(3); left > 0; left--) {
      int index = random.nextInt(changed.size());
      long old = changed.get(index);
      switch (random.nextInt(6)) {
        case 0 -> changed.remove(index);
        case 1 -> changed.add(index, old);
        case 2 -> changed.set(index, old + random.nextInt(5) - 2);
        case 3 -> changed.set(index, old << random.nextInt(64));
        case 4 -> changed.set(index, -old);
        default -> changed.set(index, 0L);
      }
    }
    return changed;
  }

  /** The claim stands between two zeros, before the cut's size and its pairs. */
  private static int claimIndex(List<Long> numbers) {
    int size = 0;
    int at = numbers.size() - 3;
    while (numbers.get(at + 2) != size || numbers.get(at + 1) != 0 || numbers.get(at - 1) != 0) {
      size++;
      at -= 2;
    }
    return at;
  }
}
