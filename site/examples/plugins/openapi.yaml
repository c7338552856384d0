openapi: 3.1.0
info: { title: Pump service, version: "1.0" }
servers: [{ url: "https://example.org/v1" }]
paths:
  /pumps/{id}:
    get:
      operationId: getPump
      summary: Get a pump
      parameters:
        - {
            name: id,
            in: path,
            required: true,
            description: Its serial number.,
            example: p-17,
            schema: { type: string },
          }
      responses:
        "200":
          description: The pump.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pump" }
components:
  schemas:
    Pump:
      type: object
      required: [rate]
      properties:
        rate: { type: number, minimum: 0, description: Litres in a second., example: 1.5 }
        state: { type: string, enum: [running, dry, off] }
