FROM adobe/acp-dsw-ml-runtime-spark:0.0.1

COPY target/component-*-fat.jar /application.jar
