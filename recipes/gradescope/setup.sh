#!/bin/bash
chmod +x /autograder/source/cfgrade
