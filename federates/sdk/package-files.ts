// The files by which pkg-config and CMake find an SDK. They name no absolute path, so the SDK can be moved.
import { type Api, APIS, EDITIONS, fileOf, librariesOf } from './editions.js';
import { linkArguments } from './builder.js';

export const pkgConfigName = (api: Api): string => `devsfed-${api}`;

export function pkgConfigFile(api: Api, version: string): string {
  return `prefix=\${pcfiledir}/../..
libdir=\${prefix}/lib
includedir=\${prefix}/include/${api}

Name: ${pkgConfigName(api)}
Description: The ${EDITIONS[api].title} C++ API of the devsfed RTI
Version: ${version}
Cflags: -I\${includedir} -pthread
Libs: ${linkArguments(api, '${libdir}').join(' ')}
`;
}

export function cmakeConfigFile(): string {
  const targets = APIS.map((api) => `_devsfed_import(${api} ${librariesOf(api).map(fileOf).join(' ')})`);
  return `# Defines the imported targets ${APIS.map((api) => `devsfed::${api}`).join(' and ')}.
function(_devsfed_import api rti time)
  get_filename_component(prefix "\${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
  if(TARGET devsfed::\${api} OR NOT EXISTS "\${prefix}/include/\${api}" OR NOT EXISTS "\${prefix}/lib/\${rti}")
    return()
  endif()
  add_library(devsfed::\${api}_time SHARED IMPORTED)
  set_target_properties(devsfed::\${api}_time PROPERTIES
    IMPORTED_LOCATION "\${prefix}/lib/\${time}"
    IMPORTED_SONAME "\${time}")
  add_library(devsfed::\${api} SHARED IMPORTED)
  set_target_properties(devsfed::\${api} PROPERTIES
    IMPORTED_LOCATION "\${prefix}/lib/\${rti}"
    IMPORTED_SONAME "\${rti}"
    INTERFACE_INCLUDE_DIRECTORIES "\${prefix}/include/\${api}"
    INTERFACE_LINK_LIBRARIES "devsfed::\${api}_time;-pthread")
endfunction()

${targets.join('\n')}

foreach(_devsfed_api IN LISTS devsfed_FIND_COMPONENTS)
  if(TARGET devsfed::\${_devsfed_api})
    set(devsfed_\${_devsfed_api}_FOUND TRUE)
  elseif(devsfed_FIND_REQUIRED_\${_devsfed_api})
    set(devsfed_FOUND FALSE)
    set(devsfed_NOT_FOUND_MESSAGE "this SDK has no API \${_devsfed_api}")
  endif()
endforeach()
`;
}

export function cmakeVersionFile(version: string): string {
  return `set(PACKAGE_VERSION "${version}")
if(NOT PACKAGE_VERSION VERSION_LESS PACKAGE_FIND_VERSION)
  set(PACKAGE_VERSION_COMPATIBLE TRUE)
endif()
if(PACKAGE_VERSION VERSION_EQUAL PACKAGE_FIND_VERSION)
  set(PACKAGE_VERSION_EXACT TRUE)
endif()
`;
}
