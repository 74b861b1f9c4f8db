package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

class PublicSignaturesTest {
    @Test
    void nameNoInternalOrThirdPartyType() {
        List<Class<?>> types = ReflectionSupport.findAllClassesInPackage(
                "org.milepost.api", type -> Modifier.isPublic(type.getModifiers()), name -> true);
        assertThat(types).contains(DistanceOracle.Builder.class);
        assertThat(types.stream().flatMap(PublicSignaturesTest::signatures))
                .filteredOn(signature -> signature.matches(".*(\\.internal\\.|fastutil|locationtech).*"))
                .isEmpty();
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Arrays.stream(type.getMethods()).map(Method::toGenericString),
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getFields()).map(Field::toGenericString),
                        Arrays.stream(type.getGenericInterfaces()).map(Type::getTypeName),
                        Stream.ofNullable(type.getGenericSuperclass()).map(Type::getTypeName))
                .flatMap(Function.identity());
    }
}
