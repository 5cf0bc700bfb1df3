file(GLOB mains CONFIGURE_DEPENDS *.cpp)
foreach(main IN LISTS mains)
  get_filename_component(tool ${main} NAME_WE)
  string(REPLACE "-" "_" folder ${tool})
  add_executable(${tool} ${main})
  target_link_libraries(${tool} PRIVATE onto_commands_${folder})
  set_target_properties(${tool} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  # A fixed address spares each start the relocation of RocksDB's tables.
  target_link_options(${tool} PRIVATE -no-pie)
  install(TARGETS ${tool} DESTINATION bin)

  set(bash ${PROJECT_BINARY_DIR}/completions/bash/${tool})
  set(zsh ${PROJECT_BINARY_DIR}/completions/zsh/_${tool})
  add_custom_command(OUTPUT ${bash} ${zsh} DEPENDS ${tool}
                     COMMAND ${tool} --completions bash > ${bash}
                     COMMAND ${tool} --completions zsh > ${zsh})
  list(APPEND bash_completions ${bash})
  list(APPEND zsh_completions ${zsh})
endforeach()

file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/completions/bash ${PROJECT_BINARY_DIR}/completions/zsh)
add_custom_target(shell_completions ALL DEPENDS ${bash_completions} ${zsh_completions})
install(FILES ${bash_completions} DESTINATION share/bash-completion/completions)
# Debian's zsh searches site-functions under /usr/local, but not under /usr.
install(CODE [[
  set(zsh_folder site-functions)
  if(CMAKE_INSTALL_PREFIX STREQUAL /usr AND EXISTS /etc/debian_version)
    set(zsh_folder vendor-completions)
  endif()]])
install(FILES ${zsh_completions} DESTINATION "share/zsh/\${zsh_folder}")
