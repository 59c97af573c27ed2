package dev.ordex.internal.matching;

import dev.ordex.internal.pauli.PauliString;
import dev.ordex.internal.pauli.PauliString.Product;

/** A Clifford K up to a phase, as the images K†PK of X and Z on each wire. */
final class Tableau {
  private static final Product IDENTITY = new Product(PauliString.IDENTITY, 0);

  private final Product[] xs;
  private final Product[] zs;

  /** The identity. */
  Tableau(int wires) {
    xs = new Product[wires];
    zs = new Product[wires];
    for (int wire = 0; wire < wires; wire++) {
      xs[wire] = new Product(PauliString.of('X', wire), 0);
      zs[wire] = new Product(PauliString.of('Z', wire), 0);
    }
  }

  Tableau(Tableau other) {
    xs = other.xs.clone();
    zs = other.zs.clone();
  }

  /** 1 or -1, for the image of a string. */
  static int sign(Product image) {
    return 1 - image.phase();
  }

  /** The letter of {@link Planes} that a string has on a wire. */
  static int letter(PauliString string, int wire) {
    return "IXYZ".indexOf(string.letter(wire));
  }

  private static Product times(Product a, Product b, int powerOfI) {
    Product product = a.string().multiply(b.string());
    return new Product(product.string(), (a.phase() + b.phase() + product.phase() + powerOfI) & 3);
  }

  Product image(int wire, int letter) {
    return switch (letter) {
      case Planes.X -> xs[wire];
      case Planes.Y -> times(xs[wire], zs[wire], 1);
      case Planes.Z -> zs[wire];
      default -> IDENTITY;
    };
  }

  Product image(PauliString string) {
    Product image = IDENTITY;
    for (int wire : string.support().toArray()) {
      image = times(image, image(wire, letter(string, wire)), 0);
    }
    return image;
  }

  /** The images of the strings on a block's wires, by plane. The first is the identity. */
  Product[] images(Block block) {
    Product[] images = new Product[block.wires() == 1 ? 4 : Planes.COUNT];
    for (int plane = 0; plane < images.length; plane++) {
      int a = Planes.first(plane);
      int b = Planes.second(plane);
      if (b == 0) {
        images[plane] = image(block.first(), a);
      } else {
        images[plane] = a == 0 ? image(block.second(), b) : times(images[a], images[4 * b], 0);
      }
    }
    return images;
  }

  /** Follows K with exp(-iπP/4). */
  void turn(PauliString string) {
    Product image = image(string);
    string.support().forEach(wire -> turn(image, wire, letter(string, wire)));
  }

  /** Follows K with a quarter turn in one of a block's planes. */
  void turn(Block block, int plane) {
    int a = Planes.first(plane);
    int b = Planes.second(plane);
    Product image = times(image(block.first(), a), image(block.second(), b), 0);
    turn(image, block.first(), a);
    turn(image, block.second(), b);
  }

  /** A quarter turn about P takes each Q that anticommutes with it to iPQ. */
  private void turn(Product image, int wire, int letter) {
    if (letter == Planes.Y || letter == Planes.Z) {
      xs[wire] = times(image, xs[wire], 1);
    }
    if (letter == Planes.X || letter == Planes.Y) {
      zs[wire] = times(image, zs[wire], 1);
    }
  }
}
