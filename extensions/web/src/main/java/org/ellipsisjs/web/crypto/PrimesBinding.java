package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.function.Function;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;

/**
 * {@code binding:primes}: primes, and Diffie-Hellman on them. A number is its bytes, highest first.
 */
public final class PrimesBinding {
  private PrimesBinding() {}

  public static void install(HostBinding binding) {
    binding.function("isPrime", call -> Primes.isPrime(number(call, 0)));
    numeric(binding, "generate", PrimesBinding::generate);
    numeric(binding, "primeNamed", call -> DhGroup.primeNamed(call.string(0)));
    numeric(
        binding,
        "primeFor",
        call -> DhGroup.newPrime(call.integer(0), call.integer(1), StoppableRandom.current()));
    binding.function("faultsOf", call -> group(call).faults());
    numeric(binding, "newSecret", call -> group(call).newSecret(StoppableRandom.current()));
    numeric(binding, "publicOf", call -> group(call).publicOf(number(call, 2)));
    binding.function("agree", call -> group(call).agree(number(call, 2), number(call, 3)));
  }

  private static void numeric(
      HostBinding binding, String name, Function<BindingCall, BigInteger> work) {
    binding.function(name, call -> ByteArrays.unsigned(work.apply(call), 0));
  }

  private static BigInteger generate(BindingCall call) {
    SecureRandom random = StoppableRandom.current();
    return call.has(2)
        ? Primes.congruent(call.integer(0), number(call, 2), number(call, 3), call.flag(1), random)
        : Primes.random(call.integer(0), call.flag(1), random);
  }

  static DhGroup group(BindingCall call) {
    return new DhGroup(number(call, 0), number(call, 1));
  }

  private static BigInteger number(BindingCall call, int index) {
    return new BigInteger(1, call.bytes(index));
  }
}
