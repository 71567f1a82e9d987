package io.swarf.workbench.api;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.swarf.schema.Annotation;
import io.swarf.schema.Failure;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.workbench.report.Download;
import io.swarf.workbench.shape.GraphLayout;
import io.swarf.workbench.shape.PartMesh;
import io.swarf.workbench.topics.ReleaseSummary;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jspecify.annotations.Nullable;

/** Completes the OpenAPI document: the records, translated from their Avro schemas, and every operation's errors. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiSchemas implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        var problem = OASFactory.createMediaType().schema(reference("Problem"));
        var response = OASFactory.createAPIResponse()
                .description("An error")
                .content(OASFactory.createContent().addMediaType(Problem.MEDIA_TYPE, problem));
        operation.getResponses().addAPIResponse("default", response);
        return operation;
    }

    /** The resources take these as text. */
    @Override
    public Parameter filterParameter(Parameter parameter) {
        Schema number = of(SchemaType.INTEGER);
        return switch (parameter.getName()) {
            case "offset" -> parameter.schema(number.minimum(BigDecimal.ZERO).defaultValue(0));
            case "limit" ->
                parameter.schema(number.minimum(BigDecimal.ONE)
                        .maximum(BigDecimal.valueOf(Paging.GREATEST_LIMIT))
                        .defaultValue(Integer.valueOf(Paging.DEFAULT_LIMIT)));
            default -> parameter;
        };
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Components components = api.getComponents();
        components.addSecurityScheme(
                "token",
                OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
        api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("token"))
                .addSecurityRequirement(OASFactory.createSecurityRequirement());
        List.of(
                        ReleaseSummary.class,
                        PartMesh.MeshEdge.class,
                        PartMesh.MeshFace.class,
                        GraphLayout.GraphNode.class,
                        Download.class)
                .forEach(type -> allowNulls(type, components));
        translate(PartResult.getClassSchema(), components);
        translate(PartComparison.getClassSchema(), components);
        translate(PlanningInput.getClassSchema(), components);
        Schema annotations = arrayOf(translate(Annotation.getClassSchema(), components));
        components.addSchema("AnnotationList", annotations);
        components.addSchema(
                "AnnotationEdit",
                of(SchemaType.OBJECT)
                        .addProperty("add", reference("AnnotationList"))
                        .addProperty("remove", arrayOf(of(SchemaType.STRING))));
        Schema failures = arrayOf(translate(Failure.getClassSchema(), components));
        Schema page = of(SchemaType.OBJECT).addProperty("items", failures);
        List.of("total", "offset", "limit").forEach(name -> page.addProperty(name, of(SchemaType.INTEGER)));
        components.addSchema("FailurePage", page);
        Schema problem = of(SchemaType.OBJECT).addProperty("status", of(SchemaType.INTEGER));
        List.of("type", "title", "code", "detail").forEach(name -> problem.addProperty(name, of(SchemaType.STRING)));
        components.addSchema("Problem", problem);
    }

    /** The scanner does not know JSpecify. */
    private static void allowNulls(Class<?> type, Components components) {
        Schema schema = requireNonNull(components.getSchemas().get(type.getSimpleName()));
        for (RecordComponent field : type.getRecordComponents()) {
            if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                Schema value = requireNonNull(schema.getProperties().get(field.getName()));
                if (value.getRef() == null) {
                    value.addType(SchemaType.NULL);
                } else {
                    schema.addProperty(
                            field.getName(),
                            OASFactory.createSchema().addAnyOf(value).addAnyOf(of(SchemaType.NULL)));
                }
            }
        }
    }

    private static Schema translate(org.apache.avro.Schema avro, Components components) {
        return switch (avro.getType()) {
            case RECORD -> record(avro, components);
            case ENUM -> of(SchemaType.STRING).enumeration(List.copyOf(avro.getEnumSymbols()));
            case ARRAY -> arrayOf(translate(avro.getElementType(), components));
            case MAP -> of(SchemaType.OBJECT).additionalPropertiesSchema(translate(avro.getValueType(), components));
            case UNION ->
                OASFactory.createSchema()
                        .anyOf(avro.getTypes().stream()
                                .map(branch -> translate(branch, components))
                                .toList());
            case STRING, BYTES, FIXED -> of(SchemaType.STRING);
            case INT, LONG -> of(SchemaType.INTEGER);
            case FLOAT, DOUBLE -> of(SchemaType.NUMBER);
            case BOOLEAN -> of(SchemaType.BOOLEAN);
            case NULL -> of(SchemaType.NULL);
        };
    }

    private static Schema record(org.apache.avro.Schema avro, Components components) {
        if (!components.getSchemas().containsKey(avro.getName())) {
            Schema record = of(SchemaType.OBJECT).description(avro.getDoc());
            components.addSchema(avro.getName(), record);
            for (org.apache.avro.Schema.Field field : avro.getFields()) {
                record.addProperty(
                        field.name(), translate(field.schema(), components).description(field.doc()));
                if (!field.hasDefaultValue()) {
                    record.addRequired(field.name());
                }
            }
        }
        return reference(avro.getName());
    }

    private static Schema of(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    private static Schema arrayOf(Schema items) {
        return of(SchemaType.ARRAY).items(items);
    }

    private static Schema reference(String name) {
        return OASFactory.createSchema().ref(name);
    }
}
